import { setImmediate as letOthersRun } from 'node:timers/promises';
import { type ImportOptions, Refusal } from '#core';
import { CsvSplitter } from './csv-splitter.js';
import { decodePieces, encodingOf } from './encoding.js';
import { isFilled, type Row, SAMPLE_ROWS, type Sheet, textOf } from './sheet.js';

const DELIMITERS = [',', ';', '\t', '|'];
/** Excel's way to name the delimiter. It does not show that line as a row. */
const SEP_LINE = /^"?sep=([^\r\n])"?[,;\t]*(\r\n?|\n)/i;
/** Blank lines alone must not keep the search for a header going through a whole file. */
const SAMPLE_PIECES = 40;

function* split(bytes: Buffer, encoding: string, delimiter: string, padded: boolean): Generator<Row[]> {
  const splitter = new CsvSplitter(delimiter, padded);
  let first = true;
  for (const { text, last } of decodePieces(bytes, encoding)) {
    yield splitter.push(first ? text.replace(SEP_LINE, '') : text, last);
    first = false;
  }
}

function sampleOf(portions: Iterable<Row[]>): Row[] {
  let sample: Row[] = [];
  let pieces = 0;
  for (const rows of portions) {
    sample = sample.concat(rows);
    if (sample.length >= SAMPLE_ROWS || ++pieces === SAMPLE_PIECES) break;
  }
  return sample.slice(0, SAMPLE_ROWS);
}

/** Whether a space follows the delimiters, as in `1, Tea, 4.50`, in the header too. It is then no part of the text. */
function isPadded(sample: readonly Row[]): boolean {
  const later = sample.map(({ cells }) => cells.slice(1).filter(isFilled).map(textOf));
  const share = (cells: readonly string[] = []): number =>
    cells.filter((cell) => cell.startsWith(' ')).length / cells.length;
  const most = Math.max(...later.map((cells) => cells.length));
  // Some programs leave the space out before a quotation mark.
  return share(later.find((cells) => cells.length * 2 > most)) === 1 && share(later.flat()) > 0.5;
}

function sheetOf(bytes: Buffer, encoding: string, delimiter: string): Sheet {
  const plain = sampleOf(split(bytes, encoding, delimiter, false));
  const padded = isPadded(plain);
  return {
    about: { format: 'csv', encoding, delimiter },
    sample: padded ? sampleOf(split(bytes, encoding, delimiter, true)) : plain,
    async *rows() {
      for (const rows of split(bytes, encoding, delimiter, padded)) {
        yield rows;
        await letOthersRun();
      }
    },
  };
}

/** The text split at each delimiter that it may have. One that it cannot be split at gives the reason. */
export function readCsv(bytes: Buffer, options: ImportOptions): (Sheet | Refusal)[] {
  const encoding = encodingOf(bytes, options.encoding);
  const [start] = decodePieces(bytes, encoding);
  const text = start?.text ?? '';
  const named = options.delimiter ?? SEP_LINE.exec(text)?.[1];
  const present = DELIMITERS.filter((delimiter) => text.includes(delimiter));
  // A single column of `18,50` needs a delimiter that it does not hold.
  const absent = /[^\s,;|]/.test(text) ? DELIMITERS.filter((delimiter) => !present.includes(delimiter)) : [];
  return (named ? [named] : [...present, ...absent.slice(0, 1)]).map((delimiter) => {
    try {
      return sheetOf(bytes, encoding, delimiter);
    } catch (error) {
      if (error instanceof Refusal) return error;
      throw error;
    }
  });
}
