import type { Cell, Portions } from './sheet.js';

/** A spreadsheet runs text that starts like this. Apostrophes count too, so that the guard can be undone. */
const LIKE_A_FORMULA = /^'*[=+\-@\t\r]/;
const NEEDS_QUOTES = /[",;|\t\r\n]|^\s|\s$/;
/** `1.234` could be read as 1234. */
const LIKE_THOUSANDS = /^-?[1-9]\d{0,2}\.\d{3}$/;

export interface CsvStyle {
  readonly delimiter: string;
  readonly decimalMark: string;
}

/** Takes off the apostrophe that an export puts before text such as `=1+1`. */
export const unguard = (text: string): string =>
  text.startsWith("'") && LIKE_A_FORMULA.test(text) ? text.slice(1) : text;

function written(cell: Cell, { decimalMark }: CsvStyle): string {
  if (typeof cell === 'object') {
    const { kind, text } = cell;
    return kind === 'number'
      ? (LIKE_THOUSANDS.test(text) ? `${text}0` : text).replace('.', decimalMark)
      : text;
  }
  const text = LIKE_A_FORMULA.test(cell) ? `'${cell}` : cell;
  return NEEDS_QUOTES.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** UTF-8 with a byte-order mark, without which Excel assumes a code page. */
export async function* writeCsv(
  headers: readonly string[],
  portions: Portions,
  style: CsvStyle,
): AsyncGenerator<Uint8Array> {
  const line = (cells: readonly Cell[]): string =>
    `${cells.map((cell) => written(cell, style)).join(style.delimiter) || '""'}\r\n`;
  yield Buffer.from(`\ufeff${line(headers)}`);
  for await (const rows of portions) yield Buffer.from(rows.map(line).join(''));
}
