import { type FieldModel, type ImportOptions, Refusal, typeOf } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { columnLetters, isFilled } from '../files/sheet.js';
import { cellAt } from '../files/table.js';
import { shortened } from '../values/read-cell.js';
import { type ColumnReader, keyReader, valueReader } from './column-reader.js';
import type { MappedTable } from './columns.js';
import { FileRecords } from './file-records.js';
import { importMessages } from './messages.js';
import { ReferenceReader } from './reference-reader.js';

export interface Column {
  readonly index: number;
  readonly field: FieldModel;
  readonly reader: ColumnReader;
}

/** What one reading of the whole file has shown, before anything is written. */
export interface Plan {
  readonly table: MappedTable;
  readonly columns: readonly Column[];
  /** The fields that say which record a row is about: the id, a unique key, or none. */
  readonly key: readonly FieldModel[];
  readonly ignoredColumns: readonly string[];
  readonly total: number;
  /** Whether some rows bring an id and others do not. */
  readonly mixesIds: boolean;
  readonly refersToItself: boolean;
}

function checkMapping({ container }: Operation, { fields, headers }: MappedTable): void {
  const quoted = (names: readonly string[]): string =>
    names
      .slice(0, 8)
      .map((name) => `“${shortened(name)}”`)
      .join(', ');
  if (!fields.some(Boolean))
    throw new Refusal(importMessages.noColumns({ columns: quoted(headers), title: container.title }));
  const twice = fields.find((field, index) => field && fields.indexOf(field) < index);
  if (!twice) return;
  const columns = quoted(headers.filter((_, index) => fields[index] === twice));
  throw new Refusal(importMessages.sameField({ columns, field: twice.label }));
}

function keyOf({ container, access }: Operation, { fields }: MappedTable): readonly FieldModel[] {
  if (fields.includes(container.id)) return [container.id];
  const usable = (field: FieldModel): boolean =>
    fields.includes(field) && access.most.fields[field.name] !== 'HIDE';
  return container.uniqueKeys.find((key) => key.every(usable)) ?? [];
}

/** Reads the file once to settle each column's convention and to look up its references. */
export async function planImport(
  operation: Operation,
  table: MappedTable,
  options: ImportOptions,
  onRows: (count: number) => void,
): Promise<Plan> {
  checkMapping(operation, table);
  const { container } = operation;
  const { fields, headers } = table;
  const key = keyOf(operation, table);
  const refersToItself = fields.some((field) => field?.related === container);
  const matchedByKey = key.length > 0 && !key.includes(container.id);
  const file = refersToItself ? new FileRecords(container, fields, matchedByKey) : undefined;
  const readerOf = (field: FieldModel): ColumnReader => {
    const { related } = field;
    if (related) return new ReferenceReader(operation, related, related === container ? file : undefined);
    return (typeOf(field).freeText && key.includes(field) ? keyReader : valueReader)(operation, field);
  };
  const columns = fields.flatMap((field, index) =>
    field ? [{ index, field, reader: readerOf(field) }] : [],
  );
  const idColumn = columns.find(({ field }) => field === container.id);

  const ignored = new Set(headers.flatMap((header, index) => (header && !fields[index] ? [index] : [])));
  // In a text file, a cell beyond the header is its row's fault, not a column.
  const width = table.about.format === 'csv' ? headers.length : Infinity;
  let total = 0;
  let withId = 0;
  for await (const rows of table.rows()) {
    for (const row of rows) {
      for (const { index, reader } of columns) reader.see(cellAt(table, row, index), row.number);
      row.cells.forEach(
        (cell, index) => !fields[index] && index < width && isFilled(cell) && ignored.add(index),
      );
      if (idColumn && isFilled(row.cells[idColumn.index])) withId++;
      file?.see(row);
    }
    onRows((total += rows.length));
  }

  const prepare = ({ index, reader }: Column): Promise<void> => reader.prepare(headers[index] ?? '', options);
  // References to the file's own rows need those rows' ids first.
  if (idColumn) await prepare(idColumn);
  file?.prepare((cell) => idColumn?.reader.read(cell) ?? null);
  for (const column of columns) if (column !== idColumn) await prepare(column);

  const ignoredColumns = [...ignored]
    .sort((a, b) => a - b)
    .map((index) => headers[index] || columnLetters(index));
  return {
    table,
    columns,
    key,
    ignoredColumns,
    total,
    mixesIds: withId > 0 && withId < total,
    refersToItself,
  };
}
