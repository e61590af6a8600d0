import { decodeColumn } from '../sql/column-values.js';
import type { Outcome, Row } from '../sql/dialect.js';
import { sqliteDialect } from '../sql/sqlite-dialect.js';
import type { TableShape } from '../sql/table-shape.js';
import { readDecimal } from './decimals.js';

const isSafe = (value: bigint): boolean => Number.isSafeInteger(Number(value));

/**
 * The rows as both databases give them, as far as the tables and the statement tell the types.
 * @param scales those of the selected decimals, by their names in lower case
 */
export function plainRows(
  { rows, origins = [] }: Outcome,
  tables: ReadonlyMap<string, TableShape>,
  scales: ReadonlyMap<string, number>,
): Row[] {
  const shapes = new Map(
    origins.map(({ name, table, column }) => [name, tables.get(table.toLowerCase())?.columns[column]]),
  );
  for (const name of Object.keys(rows[0] ?? {})) {
    const shape = shapes.get(name);
    const scale = scales.get(name.toLowerCase());
    for (const row of rows) {
      const value = row[name];
      if (scale) row[name] = readDecimal(value, scale);
      else if (typeof value !== 'bigint') continue;
      else if (shape) row[name] = decodeColumn(sqliteDialect, shape, value);
      else if (isSafe(value)) row[name] = Number(value);
    }
  }
  return rows;
}
