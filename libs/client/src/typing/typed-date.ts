import { addDays, dateFormat, type FormatContext, instantOf, isDate, wallClock } from '#core';

type Part = 'day' | 'month' | 'year';
const TODAY = ['t', 'today', 'h', 'heute', 'с', 'сегодня'];
const pad = (digits: string | number, length = 2): string => String(digits).padStart(length, '0');

const lettersOf = (text: string): string => text.toLowerCase().replace(/['’]/g, '');

function meansToday(text: string, locale: string): boolean {
  if (/\d/.test(text)) return false;
  const word = new Intl.RelativeTimeFormat(locale, { numeric: 'auto' }).format(0, 'day');
  return [...TODAY, lettersOf(word)].includes(lettersOf(text));
}

function orderOf(locale: string): Part[] {
  return dateFormat(locale, { year: 'numeric', month: '2-digit', day: '2-digit' })
    .formatToParts(0)
    .map(({ type }) => type)
    .filter((type): type is Part => type === 'day' || type === 'month' || type === 'year');
}

/** `020897` and `02081997` need no separators. */
function splitDigits(digits: string, order: readonly Part[]): string[] {
  const pattern = order[0] === 'year' ? /^(\d{4}|\d\d)?(\d\d)(\d\d)$/ : /^(\d\d)(\d\d)(\d{4}|\d\d)?$/;
  return pattern.exec(digits)?.slice(1).filter(Boolean) ?? [digits];
}

/** A year of two digits is the one that lies at most twenty years ahead. */
function fullYear(year: string, thisYear: number): string {
  const latest = thisYear + 20;
  return year.length === 2 ? String(latest - ((latest - Number(year)) % 100)) : year;
}

/** A day typed in the locale's order or as ISO; a missing year or month is the current one; `t`, `+3` and `-1` count from today. */
export function readDate(text: string, { locale, timeZone = 'UTC' }: FormatContext): string | undefined {
  const today = wallClock(Date.now(), timeZone).slice(0, 10);
  if (meansToday(text, locale)) return today;
  if (/^[+-]\d{1,4}$/.test(text)) return addDays(today, Number(text));
  if (!/^\d+([./\- ]+\d+){0,2}[./]?$/.test(text)) return undefined;

  const order: Part[] = /^\d{4}\D\d/.test(text) ? ['year', 'month', 'day'] : orderOf(locale);
  const typed = /^\d+$/.test(text) ? splitDigits(text, order) : text.split(/\D+/).filter(Boolean);
  const meant = order.filter((part) => ['day', 'month', 'year'].indexOf(part) < typed.length);
  const part = (name: Part): string | undefined => typed[meant.indexOf(name)];
  const year = fullYear(part('year') ?? today.slice(0, 4), Number(today.slice(0, 4)));
  const date = `${year}-${pad(part('month') ?? today.slice(5, 7))}-${pad(part('day') ?? '')}`;
  return isDate(date) ? date : undefined;
}

const TIME = /(?:^|[\sT,]+)(\d{1,2}):(\d\d)(?::(\d\d))?\s*(?:([ap])\.?m?\.?)?$/i;

/** A day and a time on the user's wall clock, as an instant. Without a time it is the start of the day. */
export function readTimestamp(text: string, context: FormatContext): string | undefined {
  if (/^\d{4}-.*T.*(Z|[+-]\d\d:\d\d)$/.test(text)) return text;
  const [, hour = '0', minute = '00', second = '00', half] = TIME.exec(text) ?? [];
  const date = readDate(text.replace(TIME, '') || 'today', context);
  if (!date || Number(hour) > (half ? 12 : 23) || Number(minute) > 59 || Number(second) > 59)
    return undefined;
  const hours = half ? (Number(hour) % 12) + (half.toLowerCase() === 'p' ? 12 : 0) : hour;
  return instantOf(`${date}T${pad(hours)}:${minute}:${second}`, context.timeZone ?? 'UTC');
}
