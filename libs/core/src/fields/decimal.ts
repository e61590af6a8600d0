import Big from 'big.js';
import type { Phrase } from '../language/phrase.js';
import { type FieldType, ORDERING, type Span } from './field-type.js';
import { type Declared, type Exactly, type Field, type FieldOptions, Invalid } from './field.js';
import { byWord } from './foreign.js';
import { numberFormat } from './intl.js';
import { fieldMessages } from './messages.js';

export interface DecimalOptions extends FieldOptions<string | number> {
  /** Digits after the decimal point; 2 unless given. More are rounded half away from zero. */
  readonly scale?: number;
  /** Digits in all; 15 unless given, and 18 at most. */
  readonly precision?: number;
  readonly min?: number | string;
  readonly max?: number | string;
  /** Shows 0.15 as 15%. */
  readonly percent?: boolean;
}

/** An exact number with a fixed scale. Its value is a string such as `"0.15"`. */
export function decimal<const O extends DecimalOptions = object>(
  options?: Exactly<O, DecimalOptions>,
): Declared<string, 'decimal', O> {
  return { kind: 'decimal', scale: 2, precision: 15, ...options } as Declared<string, 'decimal', O>;
}

/** An amount of money: a decimal that tables add up. */
export function money<const O extends DecimalOptions = object>(
  options?: Exactly<O, DecimalOptions>,
): Declared<string, 'money', O> {
  return { ...decimal(options), kind: 'money' } as Declared<string, 'money', O>;
}

/** A number for exact arithmetic (big.js). */
export type Exact = Big;

/** Starts exact arithmetic: `exact(price).times(quantity)`. An empty value counts as zero. */
export function exact(value: Exact | string | number | null | undefined): Exact {
  return new Big(value ?? 0);
}

// The lengths are bounded, so that "1e999999" cannot ask for a million digits.
const NUMBER = /^[+-]?(\d{1,40}(\.\d{0,40})?|\.\d{1,40})(e[+-]?\d{1,2})?$/i;

/** An input as an exact number, not yet rounded. */
export function readExact(input: unknown): Exact | undefined {
  if (input instanceof Big) return input;
  if (typeof input === 'number') return Number.isFinite(input) ? new Big(input) : undefined;
  return typeof input === 'string' && NUMBER.test(input) ? new Big(input.replace('+', '')) : undefined;
}

export function checkBounds(value: string | number, { min, max }: Field): Phrase | undefined {
  if (min !== undefined && exact(value).lt(min)) return fieldMessages.tooSmall({ min });
  return max !== undefined && exact(value).gt(max) ? fieldMessages.tooLarge({ max }) : undefined;
}

export function verifyBounds({ min, max }: Field): string | undefined {
  if ([min, max].some((bound) => bound !== undefined && !readExact(bound)))
    return 'min and max must be numbers';
  return min !== undefined && max !== undefined && exact(min).gt(max) ? 'min is greater than max' : undefined;
}

/** Rounded in the directions that keep a comparison exact: over 9.999 is over 9.99. */
export function numberSpan(operand: unknown, { scale = 0 }: Field): Span | undefined {
  const number = readExact(operand);
  if (!number) return undefined;
  const rounded = (upwards: boolean): string =>
    number.round(scale, upwards === number.gte(0) ? Big.roundUp : Big.roundDown).toFixed();
  return { first: rounded(true), last: rounded(false), isHigh: number.gt(0) };
}

/** A value of another type as the text of a number, where it is one. Yes is 1. */
export const numberIn = (value: unknown): string | null =>
  byWord(typeof value === 'boolean' ? Number(value) : value, (word) => readExact(word)?.toFixed() ?? word);

export function sampleNumber(serial: number, { min, max, scale = 0, precision = 15 }: Field): string {
  const step = exact(10).pow(-scale);
  const beyond = exact(10).pow(precision - scale);
  const highest = exact(max ?? beyond.minus(step));
  const lowest = exact(min ?? (highest.lt(0) ? highest.minus(1000) : 0));
  const count = highest.minus(lowest).div(step).plus(1);
  return lowest.plus(exact(serial).mod(count).times(step)).toFixed(scale);
}

export const decimalType: FieldType<string> = {
  name: 'decimal',
  numeric: true,
  column: () => 'decimal',
  operators: ORDERING,
  span: numberSpan,
  sums: 'onRequest',
  parse(input, { scale = 2, precision = 15 }) {
    const value = readExact(input)?.round(scale, Big.roundHalfUp);
    if (!value) return new Invalid(fieldMessages.notNumber());
    const digits = precision - scale;
    return value.e < digits || value.eq(0)
      ? value.toFixed(scale)
      : new Invalid(fieldMessages.tooManyDigits({ digits }));
  },
  check: checkBounds,
  format(value, { scale = 2, percent }, { locale }) {
    const options: Intl.NumberFormatOptions = percent
      ? { style: 'percent', maximumFractionDigits: Math.max(scale - 2, 0) }
      : { minimumFractionDigits: scale, maximumFractionDigits: scale };
    // Given a string, Intl formats the exact digits.
    return numberFormat(locale, options).format(value as `${number}`);
  },
  verify(field) {
    const { scale = 2, precision = 15 } = field;
    // SQLite holds a decimal as a 64-bit count of its smallest unit.
    if (!Number.isInteger(precision) || precision < 1 || precision > 18)
      return 'precision must be from 1 to 18';
    if (!Number.isInteger(scale) || scale < 0 || scale > precision)
      return 'scale must be from 0 to the precision';
    return verifyBounds(field);
  },
  size: ({ precision, scale }) => ({ precision, scale }),
  holds: (before, { scale = 0, precision = 0 }) =>
    (before.kind === 'integer' || before.scale !== undefined) &&
    scale >= (before.scale ?? 0) &&
    precision >= (before.precision ?? 15),
  convert(value, field) {
    const number = numberIn(value);
    return number && decimalType.parse(number, field);
  },
  rounds: (text, value) => readExact(text.trim())?.eq(value) === false,
  notation: 'number',
  write: (text) => ({ kind: 'number', text }),
  schema: ({ min, max, scale = 0 }) => ({
    type: 'string',
    format: 'decimal',
    pattern: '^-?\\d+(\\.\\d+)?$',
    example: (0).toFixed(scale),
    description:
      [min !== undefined && `At least ${min}.`, max !== undefined && `At most ${max}.`]
        .filter(Boolean)
        .join(' ') || undefined,
  }),
  sample: sampleNumber,
  options: {
    min: 'number',
    max: 'number',
    scale: 'number',
    precision: 'number',
    percent: 'flag',
    computed: 'word',
  },
};

export const moneyType: FieldType<string> = {
  ...decimalType,
  name: 'money',
  sums: 'always',
  notation: 'amount',
};
