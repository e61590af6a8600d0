import { isDate } from './date.js';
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

/** An instant, to the millisecond, as ISO 8601 in UTC. People see it in their own zone. */
export function timestamp<const O extends FieldOptions<string> = object>(
  options?: Exactly<O, FieldOptions>,
): Declared<string, 'timestamp', O> {
  return { kind: 'timestamp', ...options } as Declared<string, 'timestamp', O>;
}

const WITH_ZONE = /^.{10}T\d\d:\d\d(:\d\d(\.\d{1,9})?)?(Z|[+-]\d\d:\d\d)$/;

export const timestampType: FieldType<string> = {
  operators: ORDERING,
  parse(input) {
    const wellFormed = typeof input === 'string' && WITH_ZONE.test(input) && isDate(input.slice(0, 10));
    const iso: string | null = wellFormed ? new Date(input).toJSON() : null;
    // An offset can push the instant out of the years 1 to 9999.
    return iso && isDate(iso.slice(0, 10)) ? iso : new Invalid(fieldMessages.notTimestamp());
  },
  format: (value, _field, { locale, timeZone }) =>
    dateFormat(locale, {
      year: 'numeric',
      month: '2-digit',
      day: '2-digit',
      hour: '2-digit',
      minute: '2-digit',
      timeZone,
    }).format(new Date(value)),
};
