import { type AnyRecord, childrenIn, type Condition, type ContainerRights, fieldOf, type Id } from '#core';
import { sql } from '../database/sql.js';
import { orderBy } from '../query/follow.js';
import { type Stored, storedProjection } from '../query/projection.js';
import { from, sourceOf } from '../query/source.js';
import { rule } from '../query/where.js';
import { lockRows } from './list-records.js';
import { type Operation, operationOn, unrestricted } from './operation.js';
import { withIds } from './read-record.js';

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

export const isVisible = (loaded: Loaded | undefined): loaded is Loaded =>
  loaded !== undefined && loaded.rights.level !== 'HIDE';
