import { instantOf, wallClock } from '../language/time-zone.js';
import { hasZone, isDate, readMoment, sampleMoment } from './date.js';
import { type FieldType, ORDERING } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { byWord } from './foreign.js';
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
  name: 'timestamp',
  column: () => 'timestamp',
  operators: [...ORDERING, 'within'],
  span(day, _field, timeZone) {
    if (!isDate(day)) return undefined;
    const at = (time: string): string => instantOf(`${day}T${time}`, timeZone);
    return { first: at('00:00:00'), last: at('23:59:59.999'), isHigh: day > '5000' };
  },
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
  holds: ({ kind }) => kind === 'timestamp' || kind === 'date',
  convert: (value, field) => byWord(value, (word) => timestampType.parse(readMoment(word), field)),
  notation: 'moment',
  read(iso, field, { timeZone = 'UTC' }) {
    const local = iso.includes('T') ? iso : `${iso}T00:00:00`;
    const isLocal = !hasZone(iso) && !Number.isNaN(Date.parse(`${local}Z`));
    return timestampType.parse(isLocal ? instantOf(local, timeZone) : iso, field);
  },
  // A workbook knows no zones, so it gets the user's wall clock, except in the hour that the clock shows twice.
  write(instant, _field, { typed, timeZone }) {
    if (!typed || !/^(19[7-9]|[2-8])/.test(instant)) return instant;
    const local = wallClock(new Date(instant), timeZone) + instant.slice(19, 23);
    return instantOf(local, timeZone) === instant ? { kind: 'moment', text: local } : instant;
  },
  schema: () => ({ type: 'string', format: 'date-time' }),
  sample: sampleMoment,
  options: {},
  present: 'now',
};
