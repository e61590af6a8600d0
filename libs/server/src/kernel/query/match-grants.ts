import type { Id, Values } from '#core';
import type { Operation } from '../operation/operation.js';
import { identifier, join, sql } from '../sql/sql.js';
import { columnsOf, columnTypeOf, rowOf } from '../sql/storage.js';
import { grantProjection } from './projection.js';
import { aliasOf, column, from, sourceOf } from './source.js';

/** Which of the caller's conditional grants match these real values. They need not be in the table: the record may be deleted. */
export async function matchGrants(operation: Operation, record: Readonly<Values>): Promise<boolean[]> {
  const { access, container, database } = operation;
  if (!access.conditional.length) return [];
  const source = sourceOf(operation);
  const cells = [container.id, ...container.stored].flatMap((field) => {
    const values = rowOf(database.dialect, [field], record);
    return columnsOf([field]).map(
      (name, index) =>
        sql`${database.dialect.typed(values[index], columnTypeOf(field))} AS ${identifier(name)}`,
    );
  });
  const grants = grantProjection(source, access);
  const [row = {}] = await database.query(
    sql`SELECT ${join(grants.columns)} FROM (SELECT ${join(cells)}) ${aliasOf(source)}`,
  );
  return grants.read(row);
}

/** The same for records as they are in the table now. */
export async function matchStored(operation: Operation, ids: readonly Id[]): Promise<Map<Id, boolean[]>> {
  const { access, database } = operation;
  if (!access.conditional.length || !ids.length) return new Map();
  const source = sourceOf(operation);
  const grants = grantProjection(source, access);
  const id = column(source, 'id');
  const rows = await database.query(
    sql`SELECT ${id}, ${join(grants.columns)} FROM ${from(source)} WHERE ${database.dialect.isIn(id, ids)}`,
  );
  return new Map(rows.map((row) => [row.id as Id, grants.read(row)]));
}
