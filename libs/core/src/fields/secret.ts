import type { FieldType } from './field-type.js';
import type { Field, FieldOptions } from './field.js';
import { textType } from './text.js';

/**
 * Text that can be written and never read, such as a password. It has no column and stays out of
 * history: a write hands it to the container's rules, which store what they derive from it.
 */
export function secret(options?: Pick<FieldOptions, 'label' | 'help'>): Field<string, 'secret'> {
  return { kind: 'secret', max: 1024, ...options };
}

export const secretType: FieldType<string> = {
  name: 'secret',
  parse: textType.parse,
  check: textType.check,
  verify: textType.verify,
  freeText: true,
  writeOnly: true,
  column: () => undefined,
  operators: [],
  convert: textType.convert,
  format: () => '',
  edit: (value) => value,
  write: () => '',
  schema: () => ({ type: 'string', format: 'password' }),
  sample: () => undefined,
};
