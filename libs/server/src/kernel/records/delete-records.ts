import { type AnyRecord, childrenIn, groupBy, type Id, isDeletable } from '#core';
import { conflict, forbidden, notFound, recordMessages, shownState } from '../errors/refusals.js';
import { type Operation, ownerOf } from '../operation/operation.js';
import { isVisible, loadStored, visibleLines } from '../query/load-stored.js';
import { readRecord } from '../query/read-record.js';
import { inBatches } from './batches.js';
import { innerReferrers, referrersFirst, refuseIfReferenced } from './referrers.js';
import { reportWrites, writeOf } from './report-writes.js';
import { runDeleteHooks } from './run-hooks.js';
import { idOrThrow, saveRecords } from './save-records.js';
import { deleteRows } from './write-rows.js';

/** Deletes records with their children, or throws for the first that cannot go. It must run in a transaction. */
export async function deleteRecords(operation: Operation, ids: readonly Id[]): Promise<void> {
  if (operation.container.owner) await deleteLines(operation, ids);
  else
    await inBatches(
      operation,
      await referrersFirst(operation, ids),
      (id) => id,
      (batch) => deleteBatch(operation, batch),
    );
}

/** Deletes one record, and answers with it as it was. */
export async function deleteRecord(operation: Operation, id: unknown): Promise<AnyRecord> {
  const record = await readRecord(operation, id);
  await deleteRecords(operation, [record.id]);
  return record;
}

async function deleteBatch(operation: Operation, ids: readonly Id[]): Promise<void> {
  const { container, session } = operation;
  const stored = await loadStored(operation, ids);
  const records = ids.map((id) => {
    const loaded = stored.get(id);
    if (!isVisible(loaded)) throw notFound(container);
    const { values, rights } = loaded;
    if (session.system) return values;
    if (rights.actions.delete !== 'EDIT') throw forbidden(recordMessages.mayNotDelete());
    if (!isDeletable(container, values))
      throw conflict(recordMessages.undeletable({ state: shownState(container, values, rights.fields) }));
    return values;
  });

  for (const record of records) await runDeleteHooks(operation, 'before', container, record);
  const linesOf = (field: string): Id[] =>
    records.flatMap((record) => childrenIn(record, field).map(({ id }) => id as Id));
  await refuseIfReferenced(operation, container, ids, ids);
  for (const { name, related } of container.children)
    await refuseIfReferenced(operation, related, linesOf(name), ids);
  for (const { name, related } of container.children) {
    // Lines go by cascade, but PostgreSQL may check a second reference of theirs to the record before that.
    if (innerReferrers(container).some((referrer) => referrer.container === related))
      await deleteRows(operation, related, linesOf(name));
  }
  await deleteRows(operation, container, ids);
  await reportWrites(
    operation,
    records.map((previous) => writeOf(previous, undefined)),
  );
  for (const record of records) await runDeleteHooks(operation, 'after', container, record);
}

async function deleteLines(operation: Operation, ids: readonly Id[]): Promise<void> {
  const { parent, field } = ownerOf(operation);
  const byParent = groupBy((await visibleLines(operation, ids)).values(), ({ values }) => values[field.via]);
  const requests = [...byParent].map(([id, lines]) => ({
    id,
    input: { [field.name]: [] },
    otherLines: { except: lines.map(({ values }) => values.id) },
  }));
  (await saveRecords(parent, requests)).forEach(idOrThrow);
}
