import { IMPORT_LIMITS, type ImportOptions, pastLimit, Refusal } from '#core';
import { readCsv } from './csv-reader.js';
import { unguard } from './csv-writer.js';
import { formatOf } from './file-kind.js';
import { fileMessages } from './messages.js';
import { ask } from './question.js';
import { type Cell, isFilled, type Row, type Sheet, textOf } from './sheet.js';

/** The table in a file: its header, and the rows below it. */
export interface Table extends Sheet {
  readonly headerRow: number;
  readonly headers: readonly string[];
}

export function cellAt({ about }: Table, { cells }: Row, index: number): Cell {
  const cell = cells[index] ?? '';
  return about.format === 'csv' && typeof cell === 'string' ? unguard(cell) : cell;
}

/** How many of these headers mean something to the caller. */
type Recognizer = (headers: readonly string[]) => number;

interface Candidate {
  readonly sheet: Sheet;
  readonly header: Row;
  readonly known: number;
  readonly fit: number;
}

const headersOf = ({ cells }: Row): string[] => cells.map((cell) => textOf(cell).trim());
const filledIn = ({ cells }: Row): number => cells.filter(isFilled).length;
const widthOf = ({ cells }: Row): number => cells.findLastIndex(isFilled) + 1;

/** The first row that spans the table. Titles, notes and group captions fill fewer cells. */
function likelyHeader(sample: readonly Row[]): Row | undefined {
  const median = (measure: (row: Row) => number): number =>
    sample.map(measure).sort((a, b) => a - b)[sample.length >> 1] ?? 0;
  const filled = median(filledIn);
  const width = median(widthOf);
  const isWords = (row: Row): boolean => headersOf(row).every((text) => !/^[\d.,-]+$/.test(text));
  const spanning = sample.find((row) => filledIn(row) >= filled * 0.7 && widthOf(row) >= width);
  // Where that is already data, the header is the narrower row above it.
  const above = spanning && !isWords(spanning) ? sample[sample.indexOf(spanning) - 1] : undefined;
  return above && isWords(above) && filledIn(above) * 2 >= filled ? above : spanning;
}

function candidateOf(sheet: Sheet, headerRow: number | undefined, recognize: Recognizer): Candidate[] {
  const rows = sheet.sample.filter(({ number }) => number === (headerRow ?? number));
  const counts = rows.map((row) => recognize(headersOf(row)));
  const known = Math.max(0, ...counts);
  const likely = likelyHeader(rows);
  const header = likely && counts[rows.indexOf(likely)] === known ? likely : rows[counts.indexOf(known)];
  if (!header) return [];
  const width = header.cells.length;
  const below = sheet.sample.filter(({ number }) => number >= header.number);
  // The right delimiter gives each row as many cells as the header has; a sheet of notes has one column.
  const even = below.filter(({ cells }) => sheet.about.format === 'xlsx' || cells.length === width).length;
  const share = even / below.length;
  const fit = filledIn(header) < 2 ? share : 2 + (sheet.about.format === 'xlsx' ? 0 : even + width / 1e4);
  return [{ sheet, header, known, fit }];
}

function choose(candidates: Candidate[]): Candidate | undefined {
  const [best] = candidates.sort((a, b) => b.known - a.known || b.fit - a.fit);
  const equal = candidates.filter(({ known, sheet }) => known && known === best?.known && sheet.about.sheet);
  const filled = equal.filter(({ sheet, header }) => sheet.sample.at(-1) !== header);
  if (filled.length < 2) return filled[0] ?? best;
  throw ask(fileMessages.whichSheet(), {
    option: 'sheet',
    choices: filled.map(({ sheet, header }) => ({
      value: sheet.about.sheet ?? '',
      example: headersOf(sheet.sample[sheet.sample.indexOf(header) + 1] ?? header)
        .slice(0, 3)
        .join(', '),
    })),
  });
}

/** Finds the table in a file: its format, encoding, delimiter or sheet, and header row. */
export async function openTable(
  bytes: Buffer,
  options: ImportOptions = {},
  recognize: Recognizer = () => 0,
): Promise<Table> {
  const readings =
    formatOf(bytes) === 'csv'
      ? readCsv(bytes, options)
      : await (await import('./xlsx-reader.js')).readXlsx(bytes, options);
  const { headerRow } = options;
  const best = choose(
    readings.flatMap((sheet) => (sheet instanceof Refusal ? [] : candidateOf(sheet, headerRow, recognize))),
  );
  // Read as one column, a broken file may seem whole.
  const fault = readings.find((sheet) => sheet instanceof Refusal);
  if (fault && (!best || (!best.known && filledIn(best.header) < 2))) throw fault;
  if (!best) throw new Refusal(headerRow ? fileMessages.noHeader({ row: headerRow }) : fileMessages.empty());

  const { sheet, header } = best;
  const isData = ({ number }: Row): boolean => number > header.number;
  return {
    about: sheet.about,
    headerRow: header.number,
    headers: headersOf(header).slice(0, widthOf(header)),
    sample: sheet.sample.filter(isData),
    async *rows() {
      let count = 0;
      for await (const portion of sheet.rows()) {
        const rows = portion.filter(isData);
        count += rows.length;
        if (count > IMPORT_LIMITS.rows)
          throw pastLimit(fileMessages.tooManyRows({ max: IMPORT_LIMITS.rows }));
        yield rows;
      }
    },
  };
}
