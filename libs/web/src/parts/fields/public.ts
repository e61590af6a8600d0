export { FieldCell } from './field-cell.js';
export { FieldInput } from './field-input.js';
export type { CellProps, FieldViews, InputProps } from '../../base/modules/field-view.js';
export { FieldViewsProvider } from './registry.js';
