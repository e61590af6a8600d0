import { type FieldType, ORDERING } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { byWord } from './foreign.js';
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

const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** A date and time as databases write them, in ISO 8601. One without a zone is taken as UTC. */
export function readMoment(text: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] = MOMENT.exec(text) ?? [];
  const offset = zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`;
  return isDate(day) ? `${day}T${time}${offset}` : undefined;
}

export const hasZone = (iso: string): boolean => /T.*[Z+-]/.test(iso);
export const sampleMoment = (serial: number): string => new Date(Date.UTC(2030, 0, serial)).toISOString();

export const dateType: FieldType<string> = {
  name: 'date',
  canLabel: true,
  column: () => 'date',
  operators: [...ORDERING, 'within'],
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
  convert: (value, field) => byWord(value, (word) => dateType.parse(readMoment(word)?.slice(0, 10), field)),
  rounds: (text) => /T[0:.]*[1-9]/.test(readMoment(text) ?? ''),
  notation: 'day',
  // Which day an instant falls on depends on a zone that the text does not give.
  read: (iso, field) =>
    dateType.parse(hasZone(iso) && !iso.includes('T00:00:00') ? iso : iso.slice(0, 10), field),
  write: (text) => ({ kind: 'moment', text }),
  schema: () => ({ type: 'string', format: 'date' }),
  sample: (serial, { min, max }) => min ?? max ?? sampleMoment(serial).slice(0, 10),
  options: { min: 'value', max: 'value' },
  present: 'today',
};
