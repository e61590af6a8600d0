export { FieldCell } from './field-cell.js';
export { FieldInput } from './field-input.js';
export type { CellProps, InputProps } from './field-view.js';
export { type FieldViews, FieldViewsProvider } from './registry.js';
