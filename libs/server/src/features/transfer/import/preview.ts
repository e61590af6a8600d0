import { type ContainerModel, IMPORT_LIMITS, type ImportOptions, type ImportPreview } from '#core';
import { textOf } from '../files/sheet.js';
import { cellAt, openTable } from '../files/table.js';
import { openMappedTable } from './columns.js';

/** The header and first rows of a file as text, found just as an import finds them. */
export async function previewFile(
  bytes: Buffer,
  options: ImportOptions,
  container?: ContainerModel,
): Promise<ImportPreview> {
  const mapped = container && (await openMappedTable(container, bytes, options));
  const table = mapped ?? (await openTable(bytes, options));
  const { headers, sample, about, headerRow } = table;
  const first = sample.slice(0, IMPORT_LIMITS.previewRows);
  const rows = first.map((row) => {
    const cells = Array.from({ length: Math.max(headers.length, row.cells.length) }, (_, index) =>
      textOf(cellAt(table, row, index)),
    );
    return cells.slice(0, Math.max(headers.length, cells.findLastIndex(Boolean) + 1));
  });
  return {
    columns: headers,
    rows,
    rowNumbers: first.map(({ number }) => number),
    ...about,
    headerRow,
    fields: mapped?.fields.map((field) => field?.name ?? null),
  };
}
