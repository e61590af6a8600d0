import { exact, type Field, numberFormat } from '#core';

const decimalMarkOf = (locale: string): string =>
  numberFormat(locale, {}).format(1.5).includes(',') ? ',' : '.';

/** Groups of three, or the Indian pairs before the last three. */
const GROUPED = /^[1-9]\d{0,2}([.,' ])(\d{2,3}\1)*\d{3}$/;

/** Where the decimal mark is, or -1. The other locale's mark counts where it cannot be a group separator. */
function decimalMarkIn(digits: string, locale: string): number {
  const mark = decimalMarkOf(locale);
  const last = Math.max(digits.lastIndexOf('.'), digits.lastIndexOf(','));
  return digits[last] === mark || !GROUPED.test(digits) ? last : -1;
}

/** Text as a plain decimal such as `-1234.5`, by string work alone; nothing where it is not clearly one number. */
export function readNumber(text: string, { percent }: Field, locale: string): string | undefined {
  const bare = text
    .replace(percent ? '%' : /\p{Sc}/u, '')
    .replace(/\s/g, ' ')
    .replaceAll('’', "'")
    .replace('−', '-')
    .trim()
    // Accountants' sheets write a negative amount in brackets.
    .replace(/^\((.*)\)$/, '-$1');
  const [, sign, digits] = /^([+-]?) ?([\d.,' ]{1,60})$/.exec(bare) ?? [];
  if (!digits) return undefined;
  const at = decimalMarkIn(digits, locale);
  const [whole, fraction] = at < 0 ? [digits, ''] : [digits.slice(0, at), digits.slice(at + 1)];
  const wellGrouped = /^\d*$/.test(whole) || (GROUPED.test(whole) && !whole.includes(digits[at] ?? '#'));
  if (!wellGrouped || !/^\d*$/.test(fraction) || !(whole + fraction)) return undefined;
  const number = exact(`${sign === '-' ? '-' : ''}${whole.replace(/\D/g, '') || 0}.${fraction || 0}`);
  return (percent ? number.times('0.01') : number).toFixed();
}

/** A number as it is edited: with the locale's decimal mark, ungrouped, and a percentage without its sign. */
export function numberText(value: string | number, { percent }: Field, locale: string): string {
  return (percent ? exact(value).times(100).toFixed() : String(value)).replace('.', decimalMarkOf(locale));
}
