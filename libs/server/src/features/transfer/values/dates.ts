import { fold, isDate } from '#core';

const MONTHS = [
  'january januar janner январь января',
  'february februar февраль февраля',
  'march marz maerz mrz март марта',
  'april апрель апреля',
  'may mai май мая',
  'june juni июнь июня',
  'july juli июль июля',
  'august август августа',
  'september сентябрь сентября',
  'october oktober октябрь октября',
  'november ноябрь ноября',
  'december dezember декабрь декабря',
].map((names) => fold(names).split(' '));

const WEEKDAY =
  /^(?:(?:mon|tue|wed|thu|fri|sat|sun|die|mit|don|fre|sam|son|пон|вто|сре|чет|пят|суб|вос)\p{L}*|mo|di|mi|do|fr|sa|so|пн|вт|ср|чт|пт|сб|вс)[.,\s]+/u;
const TIME =
  /(?:t|[\s,]+)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d{1,9}))?)?\s*(?:([ap])\.?m\.?|uhr)?\s*(z|utc|gmt)?(?:([+-]\d\d):?(\d\d)?)?$/;

const pad = (digits: string | number): string => String(digits).padStart(2, '0');

/** As spreadsheets read it, a year of two digits lies from 1930 to 2029. */
const fullYear = (year: string): string => (year.length === 2 ? `${year < '30' ? 20 : 19}${year}` : year);

function readDay(text: string, order: 'dmy' | 'mdy'): string | undefined {
  const bare = text.replace(WEEKDAY, '').replace(/(?<=\d)(st|nd|rd|th)\b|\s*(г|года)\.?$|\.$/g, '');
  const parts = /^(\d{4})(\d\d)(\d\d)$/.exec(bare)?.slice(1) ?? bare.split(/[\s,./-]+/);
  if (parts.length !== 3) return undefined;
  const [first = '', second = '', third = ''] = parts;
  const monthFirst = /^\D/.test(first) || (order === 'mdy' && /^\d/.test(second));
  const [year, month, day] = /^\d{4}$/.test(first)
    ? [first, second, third]
    : [third, monthFirst ? first : second, monthFirst ? second : first];
  const named =
    /^\D{3}/.test(month) && MONTHS.findIndex((names) => names.some((name) => name.startsWith(month)));
  const date = `${fullYear(year)}-${pad(named === false ? month : named + 1)}-${pad(day)}`;
  return isDate(date) ? date : undefined;
}

/** A date as people write it, in ISO form, with the time and the zone if it has them. */
export function readDate(text: string, order: 'dmy' | 'mdy'): string | undefined {
  if (isDate(text as unknown)) return text;
  if (text.length > 80) return undefined;
  const folded = fold(text);
  const [clock, hour, minute = '', second = '00', fraction = '', half, utc, offset, offsetMinutes = '00'] =
    TIME.exec(folded) ?? [];
  const day = readDay(clock ? folded.slice(0, -clock.length) : folded, order);
  if (!day || !clock) return day;
  if (Number(hour) > (half ? 12 : 23) || minute > '59' || second > '59') return undefined;
  const hours = half ? (Number(hour) % 12) + (half === 'p' ? 12 : 0) : Number(hour);
  const zone = offset ? `${offset}:${offsetMinutes}` : utc ? 'Z' : '';
  return `${day}T${pad(hours)}:${minute}:${second}.${fraction.padEnd(3, '0').slice(0, 3)}${zone}`;
}
