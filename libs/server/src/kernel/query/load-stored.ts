import {
  type AnyRecord,
  childrenIn,
  type Condition,
  type ContainerRights,
  fieldOf,
  type Id,
  Invalid,
} from '#core';
import { type Operation, operationOn, unrestricted } from '../operation/operation.js';
import { sql } from '../sql/sql.js';
import { orderBy } from './follow.js';
import { lockRows } from './list-records.js';
import { type Stored, storedProjection } from './projection.js';
import { withIds } from './read-record.js';
import { from, sourceOf } from './source.js';
import { rule } from './where.js';

/** A record's real values with its children, and the caller's rights on it. Never send the values as they are. */
export interface Loaded {
  readonly values: AnyRecord;
  readonly rights: ContainerRights;
}

export async function selectStored(operation: Operation, condition: Condition): Promise<Stored[]> {
  const source = sourceOf(operation);
  const { columns, read } = storedProjection(operation);
  const rows = await operation.database.query(
    sql`SELECT ${columns} FROM ${from(source)} WHERE ${rule(source, condition)} ORDER BY ${orderBy(source, [])}`,
  );
  return rows.map(read);
}

/** Loads records whether or not the caller can see them, and in a transaction locks them. */
export async function loadStored(operation: Operation, ids: readonly Id[]): Promise<Map<Id, Loaded>> {
  const { container, access } = operation;
  if (!ids.length) return new Map();
  await lockRows(operation, rule(sourceOf(operation), withIds(container, ids)));
  const stored = await selectStored(operation, withIds(container, ids));
  const loaded = new Map(
    stored.map(({ values, matches }) => [values.id, { values, rights: access.rightsOn(matches) }]),
  );
  for (const { name, related, via } of loaded.size ? container.children : []) {
    for (const { values } of stored) values[name] = [];
    const child = operationOn(unrestricted(operation), related);
    for (const { values } of await selectStored(child, {
      is: 'in',
      field: fieldOf(related, via),
      values: [...loaded.keys()],
    })) {
      childrenIn(loaded.get(values[via] as Id)?.values ?? {}, name).push(values);
    }
  }
  return loaded;
}

/** The lines with these ids that the caller can see. */
export async function visibleLines(
  operation: Operation,
  ids: readonly unknown[],
): Promise<Map<unknown, Loaded>> {
  const usable = ids.filter((id) => id !== null && !(id instanceof Invalid));
  const stored = usable.length ? await selectStored(operation, withIds(operation.container, usable)) : [];
  const loaded = stored.map(({ values, matches }) => ({
    values,
    rights: operation.access.rightsOn(matches),
  }));
  return new Map(
    loaded.filter(({ rights }) => rights.level !== 'HIDE').map((line) => [line.values.id, line]),
  );
}

export const isVisible = (loaded: Loaded | undefined): loaded is Loaded =>
  loaded !== undefined && loaded.rights.level !== 'HIDE';
