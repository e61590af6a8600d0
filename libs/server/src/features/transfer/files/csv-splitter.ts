import { IMPORT_LIMITS, pastLimit, Refusal } from '#core';
import { fileMessages } from './messages.js';
import { isFilled, type Row } from './sheet.js';

const QUOTE = 34;
const SPACE = 32;
const CR = 13;
const LF = 10;

/**
 * Splits text that arrives in pieces into rows, as a spreadsheet does: any line end closes a row, and a
 * quotation mark counts only at the start of a cell. An import reads its file twice, and csv-parse
 * would take longer over that than the database takes to store the rows.
 */
export class CsvSplitter {
  readonly #delimiter: number;
  #rest = '';
  #number = 1;

  /** `padded`: the spaces after a delimiter belong to it. */
  constructor(
    delimiter: string,
    private readonly padded = false,
  ) {
    this.#delimiter = delimiter.charCodeAt(0);
  }

  /** The rows that this piece completes, without the blank ones. */
  push(piece: string, last: boolean): Row[] {
    const text = this.#rest + piece + (last ? '\n' : '');
    const rows: Row[] = [];
    let at = 0;
    while (at < text.length) {
      const cells: string[] = [];
      const end = this.#readRow(text, at, cells);
      // A piece may end between the two halves of a line end.
      if (end < 0 || (end === text.length - 1 && text.charCodeAt(end) === CR)) break;
      if (cells.some(isFilled)) rows.push({ number: this.#number, cells });
      this.#number++;
      at = end + (text.charCodeAt(end) === CR && text.charCodeAt(end + 1) === LF ? 2 : 1);
    }
    this.#rest = text.slice(at);
    if (last && this.#rest) throw new Refusal(fileMessages.openQuote({ row: this.#number }));
    if (this.#rest.length > IMPORT_LIMITS.rowLength)
      throw pastLimit(fileMessages.rowTooLong({ row: this.#number, max: IMPORT_LIMITS.rowLength }));
    return rows;
  }

  /** Fills `cells`, and answers where the row's line end is, or -1 where the text ends first. */
  #readRow(text: string, start: number, cells: string[]): number {
    for (let at = start; ; at++) {
      if (this.padded && cells.length) while (text.charCodeAt(at) === SPACE) at++;
      const from = at;
      if (text.charCodeAt(at) === QUOTE) {
        do at = text.indexOf('"', at + 1) + 1;
        while (at && text.charCodeAt(at) === QUOTE);
        if (!at) return -1;
      }
      const closed = at;
      let code = text.charCodeAt(at);
      while (at < text.length && code !== this.#delimiter && code !== LF && code !== CR)
        code = text.charCodeAt(++at);
      if (at >= text.length) return -1;
      // Text after the closing mark shows that the marks were part of the value, as in: "Best" Foods
      const quoted = closed > from && !text.slice(closed, at).trim();
      const cell = quoted ? text.slice(from + 1, closed - 1).replaceAll('""', '"') : text.slice(from, at);
      if (!quoted && closed > from && /[\r\n]/.test(cell))
        throw new Refusal(fileMessages.openQuote({ row: this.#number }));
      if (cells.length < IMPORT_LIMITS.columns) cells.push(cell);
      else if (cell) throw pastLimit(fileMessages.tooManyColumns({ row: this.#number, max: cells.length }));
      if (code !== this.#delimiter) return at;
    }
  }
}
