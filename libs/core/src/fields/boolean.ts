import { sayIn } from '../language/phrase.js';
import {
  type Declared,
  EQUALITY,
  type Exactly,
  type FieldOptions,
  type FieldType,
  Invalid,
} from './field.js';
import { fieldMessages } from './messages.js';

/** Yes or no. */
export function boolean<const O extends FieldOptions<boolean> = object>(
  options?: Exactly<O, FieldOptions>,
): Declared<boolean, 'boolean', O> {
  return { kind: 'boolean', ...options } as Declared<boolean, 'boolean', O>;
}

export const booleanType: FieldType<boolean> = {
  operators: EQUALITY,
  parse: (input) => (typeof input === 'boolean' ? input : new Invalid(fieldMessages.notBoolean())),
  format: (value, _field, context) => sayIn(context, value ? fieldMessages.yes() : fieldMessages.no()),
};
