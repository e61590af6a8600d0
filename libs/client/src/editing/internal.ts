export * from './cell-text.js';
export * from './find-reference.js';
export * from './rebase.js';
export * from './record-changes.js';
export * from './record-rights.js';
export * from './record-values.js';
export * from './resolve-references.js';
