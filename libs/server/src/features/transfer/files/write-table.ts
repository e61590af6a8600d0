import type { FileFormat } from '#core';
import { type CsvStyle, writeCsv } from './csv-writer.js';
import type { Portions } from './sheet.js';
import type { XlsxColumn } from './xlsx-writer.js';

export interface Layout extends CsvStyle {
  readonly format: FileFormat;
  readonly title: string;
  readonly columns: readonly XlsxColumn[];
}

export interface OutputFile {
  readonly format: FileFormat;
  /** Made as it is read, so memory stays flat. */
  readonly content: AsyncIterable<Uint8Array>;
}

export async function writeTable(layout: Layout, portions: Portions): Promise<OutputFile> {
  const { format, title, columns } = layout;
  const content =
    format === 'xlsx'
      ? (await import('./xlsx-writer.js')).writeXlsx(title, columns, portions)
      : writeCsv(
          columns.map(({ header }) => header),
          portions,
          layout,
        );
  return { format, content };
}
