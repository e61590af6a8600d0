import { type FieldModel, isDecimal, type Values } from '#core';
import type { Database } from '../../database/database.js';
import { column } from '../../sql/column-types.js';
import type { Dialect, Row } from '../../sql/dialect.js';
import { identifier, quote, raw, type Sql, sql } from '../../sql/sql.js';
import { decode } from '../../sql/storage.js';
import type { ColumnShape } from '../../sql/table-shape.js';
import { updateByKey } from './table-rows.js';

const PAGE = 1000;

/** A table's rows in the order of their ids, a page at a time. A page may be written back before the next is read. */
export async function* pagesOf(
  database: Database,
  table: string,
  columns: Sql,
  where: Sql = raw('1 = 1'),
): AsyncIterable<Row[]> {
  for (let rest = where; ;) {
    const page = await database.query(
      sql`SELECT ${columns} FROM ${identifier(table)} WHERE ${rest} ORDER BY id LIMIT ${raw(`${PAGE}`)}`,
    );
    if (page.length) yield page;
    if (page.length < PAGE) return;
    rest = sql`${where} AND id > ${page.at(-1)?.id}`;
  }
}

/** The select list that `recordFrom` reads. */
export const selectionOf = (fields: readonly FieldModel[]): Sql =>
  raw(
    fields
      .map((field) => (isDecimal(field) ? `CAST(${quote(field.name)} AS TEXT) AS ` : '') + quote(field.name))
      .join(', '),
  );

export const recordFrom = (dialect: Dialect, fields: readonly FieldModel[], row: Row): Values =>
  Object.fromEntries(fields.map((field) => [field.name, decode(dialect, field, row[field.name])]));

/** Writes other values into each of many rows. A row is its id, then a parameter for each of `columns`. */
export async function updateRows(
  database: Database,
  table: string,
  columns: Readonly<Record<string, Pick<ColumnShape, 'type'>>>,
  rows: readonly (readonly unknown[])[],
): Promise<void> {
  const id = typeof rows[0]?.[0] === 'string' ? column.text() : column.integer();
  await updateByKey(
    database,
    { name: table, columns: { id, ...columns }, primaryKey: ['id'] },
    Object.keys(columns),
    rows,
  );
}
