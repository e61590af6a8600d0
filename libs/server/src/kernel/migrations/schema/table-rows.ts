import type { Values } from '#core';
import type { Database } from '../../database/database.js';
import { traitsOf } from '../../sql/column-types.js';
import { decodeColumn } from '../../sql/column-values.js';
import type { Dialect, Row } from '../../sql/dialect.js';
import { chunksOf, identifier, join, quote, raw, type Sql, sql } from '../../sql/sql.js';
import type { ColumnShape, TableShape } from '../../sql/table-shape.js';

// Reading and rewriting any table by its shape, whatever its primary key.

const MAX_PARAMETERS = 30_000;

/** How many of a table's rows are held at once. */
export const pageSizeOf = ({ columns }: TableShape): number =>
  Object.values(columns).some((shape) => traitsOf(shape).large) ? 20 : 1000;

export function shapeOf({ name: table, columns }: TableShape, name: string): ColumnShape {
  const shape = Object.hasOwn(columns, name) ? columns[name] : undefined;
  if (!shape) throw new Error(`${table} has no column ${name}.`);
  return shape;
}

const typed = (
  dialect: Dialect,
  table: TableShape,
  names: readonly string[],
  values: readonly unknown[],
): Sql => sql`(${join(names.map((name, index) => dialect.typed(values[index], shapeOf(table, name).type)))})`;

/** A table's rows as they are stored, in the order of their keys. A page may be written back before the next is read. */
export async function* storedPagesOf(
  database: Database,
  table: TableShape,
  columns: readonly string[] = Object.keys(table.columns),
): AsyncIterable<Row[]> {
  const { name, primaryKey } = table;
  const selection = [...new Set([...primaryKey, ...columns])].map((column) =>
    traitsOf(shapeOf(table, column)).selectedAsText
      ? `CAST(${quote(column)} AS TEXT) AS ${quote(column)}`
      : quote(column),
  );
  const key = raw(primaryKey.map((column) => `own.${quote(column)}`).join(', '));
  const size = pageSizeOf(table);
  for (let rest = raw('1 = 1'); ;) {
    const page = await database.query(
      sql`SELECT ${raw(selection.join(', '))} FROM ${identifier(name)} own WHERE ${rest} ORDER BY ${key} LIMIT ${raw(`${size}`)}`,
    );
    const last = page.at(-1);
    if (last) yield page;
    if (!last || page.length < size) return;
    rest = sql`(${key}) > ${typed(database.dialect, table, primaryKey, keyIn(table, last))}`;
  }
}

export const keyIn = ({ primaryKey }: TableShape, row: Row): unknown[] => primaryKey.map((name) => row[name]);

export const valuesIn = (dialect: Dialect, table: TableShape, row: Row): Values =>
  Object.fromEntries(
    Object.entries(row).map(([name, stored]) => [name, decodeColumn(dialect, shapeOf(table, name), stored)]),
  );

/** Writes other values into each of many rows. A row is the parameters for its key, then those for `columns`. */
export async function updateByKey(
  database: Database,
  table: TableShape,
  columns: readonly string[],
  rows: readonly (readonly unknown[])[],
): Promise<void> {
  const names = [...table.primaryKey, ...columns];
  const pairs = names.map((name, index) => `${quote(name)} = given.column${index + 1}`);
  const matches = pairs.slice(0, table.primaryKey.length).map((pair) => `own.${pair}`);
  const assignments = pairs.slice(table.primaryKey.length);
  for (const chunk of chunksOf(rows, Math.floor(MAX_PARAMETERS / names.length))) {
    const tuples = chunk.map((row) => typed(database.dialect, table, names, row));
    await database.query(
      sql`UPDATE ${identifier(table.name)} AS own SET ${raw(assignments.join(', '))}
        FROM (VALUES ${join(tuples)}) AS given WHERE ${raw(matches.join(' AND '))}`,
    );
  }
}

/** Makes the database number new rows above those that are there, and above `last`. */
export async function continueNumbering(
  database: Database,
  table: string,
  serial: string,
  last = 0,
): Promise<void> {
  const [row] = await database.query(
    sql`SELECT MAX(${identifier(serial)}) AS last FROM ${identifier(table)}`,
  );
  await database.dialect.nextIds(database.query, table, 0, Math.max(Number(row?.last), last), serial);
}
