import { checkValue, exact, type Field, Invalid, isDate, parseValue, readExact, translate } from '#core';

const BOOLEANS = new Map<string, boolean>([
  ...['true', 't', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', '0'].map((word) => [word, false] as const),
]);
const MOMENT = /^(\d{4}-\d\d-\d\d)(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d(?::?\d\d)?)?)?$/;

/** A date and time as databases write them, in ISO 8601. One without a zone is taken as UTC. */
export function readMoment(text: string): string | undefined {
  const [, day, time = '00:00', zone = 'Z'] = MOMENT.exec(text) ?? [];
  const offset = zone === 'Z' ? zone : `${zone.slice(0, 3)}:${zone.slice(3).replace(':', '') || '00'}`;
  return isDate(day) ? `${day}T${time}${offset}` : undefined;
}

function inputFor({ kind, key }: Field, value: unknown): unknown {
  if (kind === 'json') return value;
  const text = typeof value === 'object' ? JSON.stringify(value) : String(value);
  if (kind === 'text' || kind === 'choice' || key === 'text') return text;
  const word = text.trim();
  if (!word) return null;
  const number = readExact(typeof value === 'boolean' ? Number(value) : word);
  if (kind === 'boolean') return BOOLEANS.get(number?.toFixed() ?? word.toLowerCase()) ?? word;
  if (kind === 'date') return readMoment(word)?.slice(0, 10) ?? word;
  if (kind === 'timestamp') return readMoment(word) ?? word;
  return number?.toFixed() ?? word;
}

/** A value of any type as a canonical value of the field, or `Invalid`. With `lossy`, text is cut and a fraction rounded to fit. */
export function convert(field: Field, value: unknown, lossy = false): unknown {
  if (value === null || value === undefined) return null;
  let input = inputFor(field, value);
  if (lossy && field.kind === 'text') input = [...String(input)].slice(0, Number(field.max)).join('');
  if (lossy && field.kind === 'integer' && readExact(input)) input = exact(String(input)).toFixed(0);
  const parsed = parseValue(field, input);
  const problem = checkValue({ ...field, required: false }, parsed);
  return problem ? new Invalid(problem) : parsed;
}

/** `"abc" does not fit (Must be a whole number)` */
export const misfit = (value: unknown, { reason }: Invalid): string =>
  `${JSON.stringify(String(value).slice(0, 60))} does not fit (${translate(reason, 'en')})`;
