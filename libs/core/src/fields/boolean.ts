import { translate } from '../language/phrase.js';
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
  format: (value, _field, { locale }) =>
    translate(value ? fieldMessages.yes() : fieldMessages.no(), locale.slice(0, 2)),
};
