import {
  ALWAYS,
  anyOf,
  type AnyRecord,
  type Condition,
  isObject,
  LIMITS,
  type Page,
  parseFilter,
  parseRange,
  parseSort,
  partLevel,
  type Slice,
  type SortKey,
} from '#core';
import { filterContext, type Operation } from '../operation/operation.js';
import { NOTHING, raw, type Sql, sql } from '../sql/sql.js';
import { orderBy } from './follow.js';
import { shownProjection } from './projection.js';
import { column, from, sourceOf } from './source.js';
import { all, idsFromIndex, rule, where } from './where.js';

/** A query as it comes from outside, not yet checked. */
export interface ListQuery {
  readonly filter?: unknown;
  readonly sort?: unknown;
  readonly range?: unknown;
}

export const conditionOf = (operation: Operation, filter: unknown): Condition =>
  parseFilter(operation.container, filter, filterContext(operation));
export const whereOf = (operation: Operation, filter: unknown): Sql =>
  where(sourceOf(operation), conditionOf(operation, filter));
export const sortOf = ({ container, policy }: Operation, sort: unknown): SortKey[] =>
  parseSort(container, sort, policy.canSee);

export function sliceOf({ filter, range }: ListQuery): Slice {
  if (range !== undefined) return parseRange(range);
  return { offset: 0, limit: isObject(filter) && 'id' in filter ? LIMITS.listValues : LIMITS.defaultRange };
}

// SQLite prepares a statement anew whenever its LIMIT is a parameter.
const limited = ({ limit, offset }: Slice): Sql => sql`LIMIT ${raw(String(limit))} OFFSET ${offset}`;

function selectStatement(operation: Operation, rows: Sql, sort: readonly SortKey[], slice?: Slice): Sql {
  const source = sourceOf(operation);
  const table = from(source);
  const id = column(source, 'id');
  const order = orderBy(source, sort);
  // The page's ids are found first, so that labels are looked up for its rows alone.
  const chosen = slice
    ? sql`${id} IN (SELECT ${id} FROM ${table} WHERE ${rows} ORDER BY ${order} ${limited(slice)})`
    : rows;
  return sql`SELECT ${shownProjection(operation).columns} FROM ${table} WHERE ${chosen} ORDER BY ${order}`;
}

/** The records among `rows`, which must come from `where`. */
export async function selectRecords(
  operation: Operation,
  rows: Sql,
  sort: readonly SortKey[] = [],
  slice?: Slice,
): Promise<AnyRecord[]> {
  return (await operation.database.query(selectStatement(operation, rows, sort, slice))).map(
    shownProjection(operation).read,
  );
}

/** The rows that a list is about. */
export interface Selection {
  /** From `where`. */
  readonly rows: Sql;
  /** The same as a query for their ids, where that needs no look at the table. */
  readonly ids?: Sql;
}

function selectionOf(operation: Operation, filter: unknown): Selection {
  const source = sourceOf(operation);
  const condition = conditionOf(operation, filter);
  return { rows: where(source, condition), ids: idsFromIndex(source, condition) };
}

async function countRows(operation: Operation, { rows, ids }: Selection): Promise<number> {
  // Without a WHERE, SQLite counts pages instead of rows.
  const clause = rows.text === 'TRUE' ? NOTHING : sql`WHERE ${rows}`;
  const counted = ids ? sql`(${ids})` : sql`${from(sourceOf(operation))} ${clause}`;
  const [row] = await operation.database.query(sql`SELECT COUNT(*) AS total FROM ${counted}`);
  return row?.total as number;
}

export async function selectPage(
  operation: Operation,
  selection: Selection,
  query: ListQuery,
): Promise<Page<AnyRecord>> {
  const { rows, ids } = selection;
  const slice = sliceOf(query);
  const sort = sortOf(operation, query.sort);
  const [first] = sort;
  const byId = !first || (first.field === operation.container.id && !first.references.length);
  // The index gives its ids in order, so it can stop at the end of the page.
  const page =
    ids &&
    byId &&
    sql`${column(sourceOf(operation), 'id')} IN (${ids} ORDER BY 1 ${raw(first?.descending ? 'DESC' : '')} ${limited(slice)})`;
  const records = await (page
    ? selectRecords(operation, page, sort)
    : selectRecords(operation, rows, sort, slice));
  const isLastPage = records.length < slice.limit && (records.length > 0 || slice.offset === 0);
  return {
    records,
    total: isLastPage ? slice.offset + records.length : await countRows(operation, selection),
  };
}

export const listRecords = (operation: Operation, query: ListQuery): Promise<Page<AnyRecord>> =>
  selectPage(operation, selectionOf(operation, query.filter), query);
export const countRecords = (operation: Operation, filter: unknown): Promise<number> =>
  countRows(operation, selectionOf(operation, filter));

/** In a transaction, keeps others from changing these rows until it ends. */
export async function lockRows(operation: Operation, rows: Sql): Promise<void> {
  const { database } = operation;
  const { rowLock } = database.dialect;
  if (!rowLock || !database.inTransaction) return;
  // A statement of its own: only a later one sees all that the previous holder wrote.
  const source = sourceOf(operation);
  await database.query(
    sql`SELECT 1 FROM ${from(source)} WHERE ${rows} ORDER BY ${column(source, 'id')} ${rowLock}`,
  );
}

export async function findRecords(
  operation: Operation,
  { filter, sort, range }: ListQuery,
  { lock = false } = {},
): Promise<AnyRecord[]> {
  const rows = whereOf(operation, filter);
  if (lock) await lockRows(operation, rows);
  return selectRecords(
    operation,
    rows,
    sortOf(operation, sort),
    range === undefined ? undefined : parseRange(range),
  );
}

/** Every record that matches. With an `action`, only the rows on which the caller is granted it. A wrong query is refused at once. */
export function streamRecords(
  operation: Operation,
  { filter, sort }: ListQuery,
  { action }: { action?: 'export' | 'print' } = {},
): AsyncIterable<AnyRecord[]> {
  const granting = operation.access.grants.filter(
    (grant) => action && partLevel(grant, 'actions', action) !== 'HIDE',
  );
  const allowed = rule(sourceOf(operation), action ? anyOf(granting.map(({ rows }) => rows)) : ALWAYS);
  const statement = selectStatement(
    operation,
    all([whereOf(operation, filter), allowed]),
    sortOf(operation, sort),
  );
  const { read } = shownProjection(operation);
  return (async function* () {
    for await (const rows of operation.database.stream(statement)) yield rows.map(read);
  })();
}
