export { BoundInput, useFormField } from './bound-input.js';
export type { ErrorProcessor, FormHooks } from './form-options.js';
export type { Layout } from './layout.js';
