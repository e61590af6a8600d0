export { Observable } from '../state/observable.js';
export { Action } from './action.js';
export { derived } from './bound.js';
export {
  button,
  type Component,
  horizontal,
  label,
  menu,
  menuBar,
  select,
  table,
  tabs,
  textField,
  vertical,
} from './components.js';
export type { DataSource } from './data-source.js';
export { type PortableModule, portableView, type ViewContext } from './portable-view.js';
