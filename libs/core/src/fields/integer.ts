import { checkBounds, numberIn, numberSpan, readExact, sampleNumber, verifyBounds } from './decimal.js';
import { type FieldType, ORDERING } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { numberFormat } from './intl.js';
import { fieldMessages } from './messages.js';

export interface IntegerOptions extends FieldOptions<number> {
  readonly min?: number;
  readonly max?: number;
}

/** A whole number of up to 15 digits, which a JSON number holds exactly. */
export function integer<const O extends IntegerOptions = object>(
  options?: Exactly<O, IntegerOptions>,
): Declared<number, 'integer', O> {
  return { kind: 'integer', ...options } as Declared<number, 'integer', O>;
}

const DIGITS = 15;
export const INTEGER_SCHEMA = { type: 'integer' } as const;

export const integerType: FieldType<number> = {
  name: 'integer',
  numeric: true,
  id: 'generated',
  canLabel: true,
  column: () => 'integer',
  operators: ORDERING,
  span: numberSpan,
  sums: 'onRequest',
  parse(input) {
    const value = typeof input === 'string' && /^[+-]?\d+$/.test(input) ? Number(input) : input;
    if (typeof value !== 'number' || !Number.isInteger(value)) return new Invalid(fieldMessages.notInteger());
    // Adding zero turns -0 into 0.
    return Math.abs(value) < 10 ** DIGITS
      ? value + 0
      : new Invalid(fieldMessages.tooManyDigits({ digits: DIGITS }));
  },
  check: checkBounds,
  format: (value, _field, { locale }) => numberFormat(locale, {}).format(value),
  verify: verifyBounds,
  convert(value, field, lossy) {
    const number = numberIn(value);
    if (number === null) return null;
    return integerType.parse((lossy && readExact(number)?.toFixed(0)) || number, field);
  },
  notation: 'number',
  read: (text, field) => integerType.parse(text.replace(/\.0*$/, ''), field),
  write: (value) => ({ kind: 'number', text: String(value) }),
  schema: ({ min, max }) => ({
    ...INTEGER_SCHEMA,
    format: 'int64',
    minimum: min === undefined ? undefined : Number(min),
    maximum: max === undefined ? undefined : Number(max),
  }),
  sample: sampleNumber,
  options: { min: 'number', max: 'number' },
};
