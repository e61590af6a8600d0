import {
  type AnyRecord,
  type Condition,
  type ContainerModel,
  fieldOf,
  type Id,
  Invalid,
  labelOf,
  parseValue,
} from '#core';
import { notFound } from '../errors/refusals.js';
import { type Operation, operationOn } from '../operation/operation.js';
import { identifier, sql } from '../sql/sql.js';
import { tableOf } from '../sql/storage.js';
import { lockRows, selectRecords } from './list-records.js';
import { sourceOf } from './source.js';
import { where } from './where.js';

/** A record that is written without pause must still be answered. Its `version` is then the older one, which merges safely. */
const READ_ATTEMPTS = 5;

/** An id from outside. What cannot be an id names no record. */
export function parseId(container: ContainerModel, id: unknown): Id {
  const parsed = parseValue(container.id, id);
  if (parsed === null || parsed instanceof Invalid) throw notFound(container);
  return parsed as Id;
}

export const withIds = (container: ContainerModel, ids: readonly unknown[]): Condition => ({
  is: 'in',
  field: container.id,
  values: ids,
});

/** The records with these ids that the caller can see, without children. */
export async function recordsById(
  operation: Operation,
  ids: Iterable<unknown>,
): Promise<Map<unknown, AnyRecord>> {
  const wanted = [...new Set(ids)].filter(
    (id) => id !== null && id !== undefined && !(id instanceof Invalid),
  );
  const records = wanted.length
    ? await selectRecords(operation, where(sourceOf(operation), withIds(operation.container, wanted)))
    : [];
  return new Map(records.map((record) => [record.id, record]));
}

export async function labelsById(
  operation: Operation,
  ids: Iterable<unknown>,
): Promise<Map<unknown, string>> {
  const records = await recordsById(operation, ids);
  return new Map([...records].map(([id, record]) => [id, labelOf(operation.container, record)]));
}

/** One record with its children, if the caller can see it. */
export async function findRecord(operation: Operation, id: Id): Promise<AnyRecord | undefined> {
  const { container, policy } = operation;
  const [record] = await selectRecords(operation, where(sourceOf(operation), withIds(container, [id])));
  if (!record) return undefined;
  for (const field of container.children) {
    if (!policy.canSee(container, field) || record._access?.fields?.[field.name] === 'HIDE') continue;
    const child = operationOn(operation, field.related);
    record[field.name] = await selectRecords(
      child,
      where(sourceOf(child), { is: 'in', field: fieldOf(field.related, field.via), values: [id] }),
    );
  }
  return record;
}

export async function readRecord(operation: Operation, given: unknown): Promise<AnyRecord> {
  const { container, database } = operation;
  const id = parseId(container, given);
  if (database.inTransaction) await lockRows(operation, where(sourceOf(operation), withIds(container, [id])));
  for (let attempt = 1; ; attempt++) {
    const record = await findRecord(operation, id);
    if (!record) throw notFound(container);
    // Without a lock, a write can commit between the record and its children. Each such write raises the version.
    const isSettled = database.inTransaction || !container.children.length || attempt === READ_ATTEMPTS;
    if (isSettled || (await hasVersion(operation, record))) return record;
  }
}

async function hasVersion({ container, database }: Operation, { id, version }: AnyRecord): Promise<boolean> {
  const [row] = await database.query(
    sql`SELECT version FROM ${identifier(tableOf(container))} WHERE id = ${id}`,
  );
  return row?.version === version;
}
