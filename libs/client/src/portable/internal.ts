export * from './action.js';
export * from './bound.js';
export * from './components.js';
export * from './data-source.js';
export * from './portable-view.js';
