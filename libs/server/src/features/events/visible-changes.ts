import { type ChangeEvent, type Id, parseValue } from '#core';
import { complete, type Entry, entryOf, undo } from '../../kernel/history/entries.js';
import { shownChanges } from '../../kernel/history/shown-changes.js';
import type { Operation } from '../../kernel/operation/operation.js';
import { selectStored } from '../../kernel/query/load-stored.js';
import { matchGrants } from '../../kernel/query/match-grants.js';
import { withIds } from '../../kernel/query/read-record.js';
import { chunksOf, identifier, sql } from '../../kernel/sql/sql.js';

/** Past this many writes, an event says only that the container has changed. */
const MAX_IDS = 100;

/** The fields of one write that the listener may know to have changed, on the row as it was or as it is. */
async function shownFields(operation: Operation, entry: Entry, id: Id): Promise<string[] | undefined> {
  const { access, container } = operation;
  const { before, after } = entry;
  let sides = [access.most];
  if (access.conditional.length) {
    const [stored] = before && after ? await selectStored(operation, withIds(container, [id])) : [];
    const rows = stored
      ? [stored.values, undo(container, stored.values, [entry])]
      : [complete(container, { ...(after ?? before), id })];
    // An update of a record that has been deleted since: the deletion has an entry of its own.
    if (before && after && !stored) return undefined;
    sides = await Promise.all(rows.map(async (row) => access.rightsOn(await matchGrants(operation, row))));
  }
  const visible = sides.filter(({ level }) => level !== 'HIDE');
  const fields = visible.flatMap((rights) => Object.keys(shownChanges(container, entry, rights.fields)));
  const appearsOrGoes = !before || !after || sides[0] !== sides.at(-1);
  return visible.length && (fields.length || appearsOrGoes) ? fields : undefined;
}

/** The events for some history rows. A write that changed nothing that the listener can see gives none. */
export async function visibleChanges(
  operation: Operation,
  historyIds: readonly number[],
): Promise<ChangeEvent[]> {
  const { container, database, policy } = operation;
  const ids = new Set<Id>();
  const touched = new Set<string>();
  const inBulk = (): ChangeEvent[] =>
    [container, ...container.children.map(({ related }) => related)]
      .filter((known) => policy.canSee(known, known.id))
      .map(({ name }) => ({ container: name }));

  for (const portion of chunksOf(historyIds, MAX_IDS + 1)) {
    const rows = await database.query(
      sql`SELECT * FROM kontor_history WHERE ${database.dialect.isIn(identifier('id'), portion)} ORDER BY id`,
    );
    for (const entry of rows.map(entryOf)) {
      const id = parseValue(container.id, entry.recordId) as Id;
      const fields = await shownFields(operation, entry, id);
      if (fields) ids.add(id);
      for (const field of fields ?? []) touched.add(field);
      if (ids.size > MAX_IDS) return inBulk();
    }
    await new Promise(setImmediate);
  }
  const lines = container.children
    .filter(({ name }) => touched.has(name))
    .map(({ related }) => ({ container: related.name }));
  return ids.size ? [{ container: container.name, ids: [...ids] }, ...lines] : [];
}
