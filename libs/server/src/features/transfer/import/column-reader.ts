import { type FieldModel, type ImportOptions, LIMITS, type Values } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { findRecords } from '../../../kernel/query/list-records.js';
import { say } from '../../../kernel/session/session.js';
import { type Cell, textOf } from '../files/sheet.js';
import { Convention } from '../values/convention.js';
import { readCell } from '../values/read-cell.js';

/** Reads one column. It is shown every cell, then prepares, and only then reads. */
export interface ColumnReader {
  see(cell: Cell, row: number): void;
  prepare(header: string, options: ImportOptions): Promise<void>;
  /** A canonical value, `null` or `Invalid`; for a reference also `RowLink` or `Unconfirmed`. */
  read(cell: Cell): unknown;
}

/** The records whose field has one of these values, which may be more than a filter holds. */
export async function* recordsWith(
  operation: Operation,
  field: FieldModel,
  values: readonly unknown[],
): AsyncGenerator<Values[]> {
  if ((operation.access.most.fields[field.name] ?? 'READ') === 'HIDE') return;
  for (let at = 0; at < values.length; at += LIMITS.listValues) {
    yield await findRecords(operation, {
      filter: { [field.name]: values.slice(at, at + LIMITS.listValues) },
    });
    await new Promise(setImmediate);
  }
}

export function valueReader({ session }: Operation, field: FieldModel): ColumnReader {
  const convention = Convention.of(field);
  const importer = { timeZone: session.timeZone, say };
  return {
    see: (cell, row) => typeof cell === 'string' && convention?.see(cell.trim(), row),
    prepare: async (header, options) => convention?.settle(header, options),
    read: (cell) => readCell(cell, field, convention, importer),
  };
}

/** Without stray spaces, and with accents joined to their letters, which macOS may store apart. */
export const tidyKey = (text: string): string => text.trim().normalize();

/** For text that identifies a record: it is tidied, unless a record has it just as it is written. */
export function keyReader(operation: Operation, field: FieldModel): ColumnReader {
  const untidy = new Set<string>();
  const stored = new Set<unknown>();
  return {
    see(cell) {
      const text = textOf(cell);
      if (text !== tidyKey(text) && !text.includes('\0')) untidy.add(text);
    },
    async prepare() {
      for await (const records of recordsWith(operation, field, [...untidy]))
        for (const record of records) stored.add(record[field.name]);
    },
    read: (cell) =>
      readCell(typeof cell === 'object' || stored.has(cell) ? cell : tidyKey(cell), field, undefined, {
        timeZone: 'UTC',
      }),
  };
}
