import type { Cell, FileFormat } from '#core';

export type { Cell, TypedCell } from '#core';

export interface Row {
  /** As a spreadsheet numbers it. */
  readonly number: number;
  readonly cells: readonly Cell[];
}

/** One way to see a file as rows: a sheet of a workbook, or text split at one delimiter. */
export interface Sheet {
  readonly about: {
    readonly format: FileFormat;
    readonly encoding?: string;
    readonly delimiter?: string;
    readonly sheet?: string;
    readonly sheets?: readonly string[];
  };
  /** The first rows, to find the header in. */
  readonly sample: readonly Row[];
  /** The rows that are not blank, in portions. Each call reads the bytes again, so no rows are held. */
  rows(): AsyncIterable<Row[]>;
}

/** The rows of a file that is being written. */
export type Portions = AsyncIterable<readonly Row['cells'][]> | Iterable<readonly Row['cells'][]>;

export const SAMPLE_ROWS = 200;

export const textOf = (cell: Cell | undefined): string =>
  typeof cell === 'object' ? cell.text : (cell ?? '');
export const isFilled = (cell: Cell | undefined): boolean => textOf(cell).trim() !== '';

/** 0 is A, and 26 is AA. */
export function columnLetters(index: number): string {
  return (
    (index < 26 ? '' : columnLetters(Math.floor(index / 26) - 1)) + String.fromCharCode(65 + (index % 26))
  );
}
