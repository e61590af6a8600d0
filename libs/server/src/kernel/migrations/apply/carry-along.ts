import { convertValue, type Grant, Invalid, type Model, type Values } from '#core';
import type { Database } from '../../database/database.js';
import { column } from '../../sql/column-types.js';
import { identifier, insertInto, raw, sql } from '../../sql/sql.js';
import { moves } from '../steps/compare-tables.js';
import { renameInFilter } from '../steps/renames.js';
import { type ContainerChange, formerly, renamedPath } from '../steps/compare.js';
import { pagesOf, updateRows } from '../schema/rows.js';
import { isSameType, typedFieldFrom } from '../schema/snapshot.js';

// Grants, history and counters name containers and fields, so they must follow a migration.

type Changes = readonly ContainerChange[];
const TEXT = column.text();
const HISTORY = 'kontor_history';
const COUNTERS = 'kontor_counters';

const mapKeys = <V>(parts: Readonly<Record<string, V>>, rename: (key: string) => string): Record<string, V> =>
  Object.fromEntries(Object.entries(parts).map(([key, value]) => [rename(key), value]));

/** A grant that names a dropped field is left to be void: rules fail closed. One on a dropped container goes with it. */
function carryGrants(changes: Changes, grants: readonly Grant[]): Grant[] {
  return grants.flatMap((grant) => {
    const change = formerly(changes, grant.container);
    if (!change) return grant;
    if (!change.after) return [];
    const rename = (path: string): string => renamedPath(changes, grant.container, path);
    const renameTab = (tab: string): string =>
      change.before?.fields[tab]?.kind === 'children' ? rename(tab) : tab;
    return {
      ...grant,
      container: change.name,
      ...(grant.rows && { rows: renameInFilter(grant.rows, rename) as Values }),
      ...(grant.fields && { fields: mapKeys(grant.fields, rename) }),
      ...(grant.tabs && { tabs: mapKeys(grant.tabs, renameTab) }),
    };
  });
}

/** The values of a history entry, under the new names and in the new types. */
function carryValues(model: Model, changes: Changes, container: string | undefined, values: Values): Values {
  if (container === 'roles' && Array.isArray(values.grants))
    values = { ...values, grants: carryGrants(changes, values.grants) };
  const fields = formerly(changes, container)?.fields ?? [];
  return Object.fromEntries(
    Object.entries(values).flatMap(([key, value]): [string, unknown][] => {
      const { name, path = '', before, after, changed } = formerly(fields, key) ?? {};
      if (!name) return [[key, value]];
      if (!after) return [];
      if (after.kind === 'children' && Array.isArray(value))
        return [[name, value.map((line) => carryValues(model, changes, before?.to, line))]];
      // History holds JSON, which stays what it is while its type does.
      if (!changed || (after.type && before && isSameType(before, after))) return [[name, value]];
      const converted = convertValue(typedFieldFrom(model, path, after), value);
      return [[name, converted instanceof Invalid ? value : converted]];
    }),
  );
}

async function carryHistory(
  database: Database,
  model: Model,
  changes: Changes,
  affected: readonly string[],
): Promise<void> {
  const owners = changes.filter(({ before }) =>
    Object.values(before?.fields ?? {}).some(({ via, to = '' }) => via && affected.includes(to)),
  );
  const containers = [...affected, ...owners.map(({ oldName }) => oldName), 'roles'];
  // The unary plus keeps SQLite on the primary key, which gives the pages in order.
  const filtered = raw(database.dialect.name === 'sqlite' ? '+container' : 'container');
  const selection = raw('id, container, "before", "after"');
  for await (const page of pagesOf(
    database,
    HISTORY,
    selection,
    database.dialect.isIn(filtered, containers),
  )) {
    const rows = page.flatMap(({ id, container, before, after }) => {
      const carry = (json: unknown): unknown =>
        json && JSON.stringify(carryValues(model, changes, String(container), JSON.parse(String(json))));
      const row = [id, formerly(changes, String(container))?.name ?? container, carry(before), carry(after)];
      return row[1] === container && row[2] === before && row[3] === after ? [] : [row];
    });
    await updateRows(database, HISTORY, { container: TEXT, before: TEXT, after: TEXT }, rows);
  }
}

/** Writes a small table anew. Updated row by row, two containers that swap names would collide in its unique key. */
async function replaceRows(
  database: Database,
  table: string,
  carry: (row: Values) => Values | undefined,
): Promise<void> {
  const old = await database.query(sql`DELETE FROM ${identifier(table)} RETURNING *`);
  const rows = old.map(carry).filter((row) => row !== undefined);
  if (!rows[0]) return;
  for (const statement of insertInto(table, Object.keys(rows[0]), rows.map(Object.values)))
    await database.query(statement);
}

export async function carryAlong(database: Database, model: Model, changes: Changes): Promise<void> {
  const affected = changes
    .filter((change) => moves(change) || change.fields.some((field) => moves(field) || field.changed))
    .map(({ oldName }) => oldName);
  if (!affected.length) return;

  for (const { oldName } of changes.filter(({ after }) => !after)) {
    for (const table of [HISTORY, COUNTERS])
      await database.query(sql`DELETE FROM ${identifier(table)} WHERE container = ${oldName}`);
  }
  await carryHistory(database, model, changes, affected);

  const roles = await database.query(raw('SELECT id, grants FROM kontor_roles WHERE grants IS NOT NULL'));
  const carried = roles.map(({ id, grants }) => [
    id,
    JSON.stringify(carryGrants(changes, JSON.parse(String(grants)))),
  ]);
  await updateRows(database, 'kontor_roles', { grants: TEXT }, carried);

  await replaceRows(database, COUNTERS, (row) => {
    const change = formerly(changes, String(row.container));
    const field = formerly(change?.fields ?? [], String(row.field));
    if (!change || !field) return row;
    return field.after && { ...row, container: change.name, field: field.name };
  });
}
