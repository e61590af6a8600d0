import {
  type Declared,
  type Exactly,
  type FieldOptions,
  type FieldType,
  Invalid,
  ORDERING,
} from './field.js';
import { fieldMessages } from './messages.js';

export interface TextOptions extends FieldOptions<string> {
  readonly min?: number;
  /** The most characters it holds: 255, or 10,000 when multiline. */
  readonly max?: number;
  readonly multiline?: boolean;
  readonly pattern?: RegExp;
}

/** Text, stored as typed. The empty string is stored as `null`. */
export function text<const O extends TextOptions = object>(
  options?: Exactly<O, TextOptions>,
): Declared<string, 'text', O> {
  return { kind: 'text', max: options?.multiline ? 10_000 : 255, ...options } as Declared<string, 'text', O>;
}

// PostgreSQL cannot store NUL, and neither database keeps half a surrogate pair.
const UNSTORABLE = /[\0\p{Surrogate}]/u;
const lengthOf = (value: string): number => [...value].length;

export const textType: FieldType<string> = {
  operators: [...ORDERING, 'contains', 'notContains', 'startsWith'],
  parse(input) {
    if (typeof input !== 'string') return new Invalid(fieldMessages.notText());
    return UNSTORABLE.test(input) ? new Invalid(fieldMessages.badCharacter()) : input || null;
  },
  check(value, { min, max, pattern, required }) {
    if (required && !value.trim()) return fieldMessages.required();
    if (max !== undefined && value.length > Number(max) && lengthOf(value) > Number(max))
      return fieldMessages.tooLong({ max });
    if (min !== undefined && lengthOf(value) < Number(min)) return fieldMessages.tooShort({ min });
    return pattern && value.search(pattern) < 0 ? fieldMessages.badPattern() : undefined;
  },
  format: (value) => value,
  verify: ({ max }) =>
    Number.isInteger(max) && Number(max) > 0 ? undefined : 'max must be a positive whole number',
};
