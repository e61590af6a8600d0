import { exact } from '#core';

const CURRENCY =
  /(?:US|[ACR])?\p{Sc}|(?<!\p{L})(?:EUR|Euro|USD|GBP|CHF|RUB|RUR|JPY|CNY|CAD|AUD|SEK|NOK|DKK|PLN|CZK|Fr\.|руб\.?|р\.)(?!\p{L})/iu;
const SIGNED = /^(?:\((?<bracketed>.+)\)|(?<sign>[+-]?)(?<bare>.+?)(?<after>-?))$/;

// Groups of three, or the Indian pairs before the last three.
const spelling = (decimal: string, group: string): RegExp =>
  new RegExp(
    `^(\\d*|[1-9]\\d{0,2}([${group}' ])(?:(?:\\d{3}\\2)*|(?:\\d\\d\\2)+)\\d{3})(?:[${decimal}](\\d*))?(?:e([+-]?\\d\\d?))?$`,
    'i',
  );
const SPELLINGS = { point: spelling('.', ','), comma: spelling(',', '.') };
const PLAIN = { point: /^-?\d{1,30}(\.\d{1,30})?$/, comma: /^-?\d{1,30}$/ };

/** A number as people write it, as a plain decimal; nothing where it is no number with that decimal mark. */
export function readNumber(text: string, mark: 'point' | 'comma'): string | undefined {
  if (PLAIN[mark].test(text)) return text;
  if (text.length > 80) return undefined;
  const tidy = text
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/\s/g, ' ')
    .replace(/[−–]/g, '-')
    .replaceAll('’', "'")
    .replace(CURRENCY, '')
    .trim()
    // 18,- is a round price, not a negative one.
    .replace(/(?<=\d[.,])-+$/, '0');
  const percent = /%\)?$/.test(tidy);
  const { bracketed, sign, bare, after } = SIGNED.exec(tidy.replace(/ *%(?=\)?$)/, ''))?.groups ?? {};
  const parts = SPELLINGS[mark].exec((bracketed ?? bare ?? '').trim());
  const [, whole = '', , fraction = '', exponent = '0'] = parts ?? [];
  if (!(whole + fraction) || (sign && after)) return undefined;
  const minus = bracketed || sign === '-' || after ? '-' : '';
  const power = Number(exponent) - (percent ? 2 : 0);
  return exact(`${minus}${whole.replace(/\D/g, '') || 0}.${fraction || 0}e${power}`).toFixed();
}
