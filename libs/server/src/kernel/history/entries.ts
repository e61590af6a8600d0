import { type AnyRecord, childrenIn, type ContainerModel, type Id, type Values } from '#core';
import { byId } from '../changes/draft.js';
import { type Operation, ownerOf } from '../operation/operation.js';
import { type Loaded, loadStored } from '../query/load-stored.js';
import { matchGrants } from '../query/match-grants.js';
import type { Row } from '../sql/dialect.js';
import { sql } from '../sql/sql.js';

/** A row of the history table, with real values. */
export interface Entry {
  readonly recordId: string;
  readonly version: number;
  readonly at: string;
  readonly username: string | null;
  readonly action: string;
  readonly before: Values | undefined;
  readonly after: Values | undefined;
}

export function entryOf(row: Row): Entry {
  const side = (text: unknown): Values | undefined =>
    typeof text === 'string' ? (JSON.parse(text) as Values) : undefined;
  return { ...(row as unknown as Entry), before: side(row.before), after: side(row.after) };
}

/** A record's entries after some version, newest first. An earlier record with the same id is not its past. */
export async function entriesOf(
  { container, database }: Operation,
  id: unknown,
  afterVersion = 0,
): Promise<Entry[]> {
  const own = sql`container = ${container.name} AND "recordId" = ${String(id)}`;
  const rows = await database.query(sql`
    SELECT * FROM kontor_history
    WHERE ${own} AND version > ${afterVersion} AND id >= COALESCE((SELECT MAX(id) FROM kontor_history WHERE ${own} AND action = 'create'), 0)
    ORDER BY id DESC`);
  return rows.map(entryOf);
}

/** Values from history in today's shape: a field that has been added since is empty, and a dropped one is gone. */
export function complete(container: ContainerModel, values: Readonly<Values>): AnyRecord {
  const record: Values = { id: values.id, version: values.version };
  for (const { name } of container.stored) record[name] = values[name] ?? null;
  for (const { name, related, via } of container.children) {
    record[name] = childrenIn(values, name).map((line) => complete(related, { ...line, [via]: values.id }));
  }
  return record as AnyRecord;
}

/** The record as it was before these entries, which must be its latest ones, newest first. */
export function undo(
  container: ContainerModel,
  record: Readonly<Values>,
  entries: readonly Entry[],
): AnyRecord {
  const values = { ...record };
  for (const { before, after } of entries) {
    // A deletion and its restore cancel out.
    if (!before || !after) continue;
    for (const { name } of container.stored) if (name in before || name in after) values[name] = before[name];
    for (const { name } of container.children) {
      const touched = byId(childrenIn(after, name));
      values[name] = [
        ...childrenIn(values, name).filter(({ id }) => !touched.has(id)),
        ...childrenIn(before, name),
      ];
    }
  }
  return complete(container, values);
}

/** A record with its history, whether it exists or has been deleted. The rights on a deleted one are those on its last values. */
export async function loadWithHistory(
  operation: Operation,
  id: Id,
): Promise<(Loaded & { entries: Entry[]; deleted: boolean }) | undefined> {
  const loaded = (await loadStored(operation, [id])).get(id);
  const entries = await entriesOf(operation, id);
  if (loaded) return { ...loaded, entries, deleted: false };
  const [last] = entries;
  if (!last?.before || last.after) return undefined;
  const values = complete(operation.container, { ...last.before, id, version: last.version });
  return {
    values,
    rights: operation.access.rightsOn(await matchGrants(operation, values)),
    entries,
    deleted: true,
  };
}

/** A line's entries, taken out of its parent's. */
export async function lineEntries(operation: Operation, line: Values): Promise<Entry[]> {
  const { parent, field } = ownerOf(operation);
  return (await entriesOf(parent, line[field.via])).flatMap((entry) => {
    const [before, after] = [entry.before, entry.after].map((side) =>
      (side?.[field.name] as Values[] | undefined)?.find(({ id }) => id === line.id),
    );
    if (!before && !after) return [];
    const version = Number(after?.version ?? Number(before?.version) + 1);
    return [{ ...entry, before, after, version, action: after ? (before ? 'update' : 'create') : 'delete' }];
  });
}
