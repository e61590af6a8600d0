import { type FieldType, MATCHING, ORDERING } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { plainText } from './foreign.js';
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
  name: 'text',
  freeText: true,
  id: 'chosen',
  canLabel: true,
  column: () => 'text',
  searchable: true,
  operators: [...ORDERING, ...MATCHING],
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
  size: ({ max }) => ({ max: Number(max) }),
  holds: (before, { max }) => Number(max) >= Number(before.max ?? 0),
  convert(value, field, lossy) {
    const whole = plainText(value);
    return textType.parse(lossy ? [...whole].slice(0, Number(field.max)).join('') : whole, field);
  },
  write: (value) => value,
  schema: ({ min, max }) => ({
    type: 'string',
    minLength: min === undefined ? undefined : Number(min),
    maxLength: max === undefined ? undefined : Number(max),
  }),
  sample: (serial, { name, min, max, pattern }) =>
    pattern ? undefined : `${name}-${serial}`.padStart(Number(min ?? 0), 'x').slice(-Number(max)),
  options: { min: 'number', max: 'number', multiline: 'flag' },
};

/** An input as text that a database can hold. */
export const parseText = (input: unknown): string | null | Invalid => textType.parse(input, { kind: 'text' });
