import { IMPORT_LIMITS, pastLimit } from '#core';
import { fileMessages } from './messages.js';
import { type Cell, isFilled, type Row, textOf } from './sheet.js';
import { damaged, type XlsxPackage, type XmlListener } from './xlsx-package.js';
import { numberCell, type NumberStyle, unescapeText } from './xlsx-values.js';

/** What the sheets of a workbook share. */
export interface Workbook {
  readonly archive: XlsxPackage;
  readonly strings: readonly string[];
  readonly styles: readonly NumberStyle[];
  readonly from1904: boolean;
}

/** Gathers the text of a value or a string: all its runs, without their phonetic guides. */
export class TextGatherer implements XmlListener {
  #text = '';
  #inText = false;
  #inGuide = false;

  open(name: string): void {
    if (name === 'rPh') this.#inGuide = true;
    this.#inText = (name === 't' || name === 'v') && !this.#inGuide;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#inGuide = false;
    this.#inText = false;
  }

  take(): string {
    const text = this.#text;
    this.#text = '';
    return unescapeText(text);
  }
}

function columnOf(address: string): number {
  let column = 0;
  for (let at = 0; address.charCodeAt(at) >= 65; at++) column = column * 26 + (address.charCodeAt(at) & 31);
  return column - 1;
}

function cellOf(text: string, { t: type, s: style }: Record<string, string>, workbook: Workbook): Cell {
  if (!text || type === 'str' || type === 'inlineStr') return text;
  if (type === 'b') return { kind: 'flag', text: String(text === '1' || text === 'true') };
  if (type === 'e') return { kind: 'error', text };
  if (type === 'd') return { kind: 'moment', text: text.replace(/Z$/, '').replace(/T00:00:00(\.0+)?$/, '') };
  if (type !== 's') return numberCell(text, workbook.styles[Number(style ?? 0)] ?? 0, workbook.from1904);
  const shared = workbook.strings[Number(text)];
  if (shared === undefined) throw damaged();
  return shared;
}

/** The rows of one sheet that are not blank, in portions. */
export async function* sheetRows(workbook: Workbook, path: string): AsyncGenerator<Row[]> {
  const gatherer = new TextGatherer();
  const rows: Row[] = [];
  let cells: Cell[] = [];
  let attributes: Record<string, string> = {};
  let number = 0;
  let column = -1;
  let hasFormula = false;

  // Cells share their strings, so a small workbook can stand for any amount of text.
  let characters = 0;
  const endRow = (): void => {
    const length = cells.reduce((sum, cell) => sum + textOf(cell).length, 0);
    characters += length;
    if (length > IMPORT_LIMITS.rowLength || characters > IMPORT_LIMITS.unpackedBytes)
      throw pastLimit(fileMessages.unpacksTooFar({ size: Math.ceil(characters / 2 ** 20) }));
    if (cells.some(isFilled)) rows.push({ number, cells });
  };
  const endCell = (): void => {
    const text = gatherer.take();
    // A program that writes formulas without working them out leaves no value. That is not a blank.
    const unknown = hasFormula && !text && attributes.t !== 'str';
    const cell: Cell = unknown ? { kind: 'error', text: '=…' } : cellOf(text, attributes, workbook);
    if (cell === '') return;
    if (column < 0) throw damaged();
    if (column >= IMPORT_LIMITS.columns)
      throw pastLimit(fileMessages.tooManyColumns({ row: number, max: IMPORT_LIMITS.columns }));
    while (cells.length < column) cells.push('');
    cells[column] = cell;
  };
  const listener: XmlListener = {
    open(name, read) {
      gatherer.open(name);
      if (name === 'f') hasFormula = true;
      else if (name === 'row')
        [number, column, cells] = [Math.max(Number(read().r) || 0, number + 1), -1, []];
      else if (name === 'c') {
        [attributes, hasFormula] = [read(), false];
        column = attributes.r ? columnOf(attributes.r) : column + 1;
      }
    },
    text: (text) => gatherer.text(text),
    close(name) {
      gatherer.close(name);
      if (name === 'c') endCell();
      else if (name === 'row') endRow();
    },
  };
  yield* workbook.archive.scan(path, listener, rows);
}
