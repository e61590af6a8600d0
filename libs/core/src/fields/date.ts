import {
  type Declared,
  type Exactly,
  type FieldOptions,
  type FieldType,
  Invalid,
  ORDERING,
} from './field.js';
import { dateFormat } from './intl.js';
import { fieldMessages } from './messages.js';

export interface DateOptions extends FieldOptions<string> {
  readonly min?: string;
  readonly max?: string;
}

/** A day in the calendar, `"1997-08-02"`. It has no time zone and never shifts. */
export function date<const O extends DateOptions = object>(
  options?: Exactly<O, DateOptions>,
): Declared<string, 'date', O> {
  return { kind: 'date', ...options } as Declared<string, 'date', O>;
}

export function isDate(input: unknown): input is string {
  if (typeof input !== 'string' || !/^(?!0000)\d{4}-\d\d-\d\d$/.test(input)) return false;
  // Date rolls 30 February over into March.
  return new Date(input).getUTCDate() === Number(input.slice(8));
}

export const dateType: FieldType<string> = {
  operators: ORDERING,
  parse: (input) => (isDate(input) ? input : new Invalid(fieldMessages.notDate())),
  check(value, { min, max }) {
    if (min !== undefined && value < min) return fieldMessages.tooSmall({ min });
    return max !== undefined && value > max ? fieldMessages.tooLarge({ max }) : undefined;
  },
  format: (value, _field, { locale }) =>
    dateFormat(locale, { year: 'numeric', month: '2-digit', day: '2-digit', timeZone: 'UTC' }).format(
      new Date(value),
    ),
  verify: ({ min, max }) =>
    [min, max].every((bound) => bound === undefined || isDate(bound))
      ? undefined
      : 'min and max must be dates such as 2026-03-31',
};
