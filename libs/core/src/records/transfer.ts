// The shapes of import and export that the server answers with and the front ends read.

export type FileFormat = 'csv' | 'xlsx';

export const IMPORT_LIMITS = {
  bytes: 100 * 1024 * 1024,
  rows: 500_000,
  columns: 1000,
  rowLength: 2_000_000,
  /** A workbook may unpack to this many times its size, and never to more than `unpackedBytes`. */
  unpackRatio: 100,
  unpackedBytes: 512 * 1024 * 1024,
  previewRows: 100,
  listedProblems: 1000,
  /** After this many, the rest of a file is not checked. */
  refusedRows: 20_000,
} as const;

/** How to read a file. Whatever is left out is found from the file itself. */
export interface ImportOptions {
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  /** As a spreadsheet numbers it. */
  readonly headerRow?: number;
  /** The field for a column, or `null` to leave it out. A column is named by its header or as `#3`. */
  readonly mapping?: Readonly<Record<string, string | null>>;
  /** These two settle the columns whose own values leave it open. */
  readonly decimal?: 'point' | 'comma';
  readonly dateOrder?: 'dmy' | 'mdy';
}

/** In a 422: the option that settles what a file leaves open, with what each answer would mean. */
export interface ImportQuestion {
  readonly option: Exclude<keyof ImportOptions, 'delimiter' | 'headerRow' | 'mapping'>;
  readonly column?: string;
  /** The question for a person who is shown the choices. */
  readonly text: string;
  readonly choices: readonly { readonly value: string; readonly example: string }[];
}

export interface ImportPreview {
  readonly columns: readonly string[];
  readonly rows: readonly (readonly string[])[];
  readonly rowNumbers: readonly number[];
  readonly format: FileFormat;
  readonly encoding?: string;
  readonly delimiter?: string;
  readonly sheet?: string;
  readonly sheets?: readonly string[];
  readonly headerRow: number;
  /** Where a container was named: the field that each column fills. */
  readonly fields?: readonly (string | null)[];
}

export interface ImportProblem {
  readonly row: number;
  /** `null` where the problem is the whole row's. */
  readonly field: string | null;
  readonly message: string;
}

export interface ImportProgress {
  readonly phase: 'reading' | 'saving';
  readonly done: number;
  /** Unknown while the file is being read. */
  readonly total?: number;
}

export interface ImportReport {
  readonly created: number;
  /** The rows that named an existing record, and how many of those changed nothing. */
  readonly updated: number;
  readonly unchanged: number;
  /** How many rows were refused. With any, nothing was saved. */
  readonly refused: number;
  readonly ignoredColumns: readonly string[];
  readonly problems: readonly ImportProblem[];
  /** The first rows as they were read or, where any were refused, the first of those as the file has them. */
  readonly sample: readonly { readonly row: number; readonly cells: readonly string[] }[];
}

/** One line of the answer to an import with `progress=true`. The last is a report or an error. */
export type ImportEvent =
  | { readonly progress: ImportProgress }
  | { readonly report: ImportReport }
  | { readonly error: { readonly message: string; readonly question?: ImportQuestion } };
