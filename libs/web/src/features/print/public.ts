export { PrintedFields, PrintedLines, useReferenced } from './printed-parts.js';
export type { PrintProps } from '../../workspace/definition/print-template.js';
