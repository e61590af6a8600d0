import { decodeColumn } from '../sql/column-values.js';
import type { Outcome, Row } from '../sql/dialect.js';
import { sqliteDialect } from '../sql/sqlite-dialect.js';
import type { TableShape } from '../sql/table-shape.js';

const isSafe = (value: bigint): boolean => Number.isSafeInteger(Number(value));

/** SQLite's rows as PostgreSQL would give them, as far as the tables tell the types. */
export function plainRows({ rows, origins = [] }: Outcome, tables: ReadonlyMap<string, TableShape>): Row[] {
  const shapes = new Map(
    origins.map(({ name, table, column }) => [name, tables.get(table.toLowerCase())?.columns[column]]),
  );
  for (const name of Object.keys(rows[0] ?? {})) {
    const shape = shapes.get(name);
    for (const row of rows) {
      const value = row[name];
      if (typeof value !== 'bigint') continue;
      if (shape) row[name] = decodeColumn(sqliteDialect, shape, value);
      else if (isSafe(value)) row[name] = Number(value);
    }
  }
  return rows;
}
