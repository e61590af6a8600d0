import { defineMessages, type Id, LIMITS, pastLimit, Refusal, type Values } from '#core';
import { sql } from '../database/sql.js';
import { column, from, sourceOf } from '../query/source.js';
import { inBatches } from './batches.js';
import { deleteRecords } from './delete-records.js';
import type { SaveResult } from './draft.js';
import { lockRows, whereOf } from './list-records.js';
import type { Operation } from './operation.js';
import { labelsById } from './read-record.js';
import { asRefusal, forbidden, recordMessages } from './refusals.js';
import { actionOf, performAction } from './run-action.js';
import { idOrThrow, saveRecords } from './save-records.js';

const messages = defineMessages({
  tooMany: {
    en: 'At most {max} records can be changed at once. Please narrow the filter.',
    de: 'Es können höchstens {max} Datensätze auf einmal geändert werden. Bitte schränken Sie den Filter ein.',
    ru: 'За один раз можно изменить не более {max} записей. Сузьте фильтр.',
  },
  stoppedAt: {
    en: 'Nothing was changed. {record}: {reason}',
    de: 'Es wurde nichts geändert. {record}: {reason}',
    ru: 'Ничего не изменено. {record}: {reason}',
  },
});

export type BulkChange =
  | { readonly update: Readonly<Values> }
  | { readonly delete: true }
  | { readonly action: unknown; readonly input?: Readonly<Values> };

/** Changes every record that matches, through the same operations as one record. It must run in a transaction. */
export async function changeMatching(
  operation: Operation,
  filter: unknown,
  change: BulkChange,
): Promise<number> {
  const { access, session } = operation;
  const action = 'action' in change ? actionOf(operation, change.action) : undefined;
  if (!action && !session.system && access.most.level !== 'EDIT')
    throw forbidden(recordMessages.mayNotEdit());
  const ids = await matchingIds(operation, filter, 'delete' in change);

  if ('delete' in change) {
    await deleteRecords(operation, ids);
  } else if ('update' in change) {
    const input = { ...change.update, version: undefined };
    await inBatches(
      operation,
      ids,
      (id) => id,
      async (batch) => {
        await stopAtRefusal(
          operation,
          batch,
          await saveRecords(
            operation,
            batch.map((id) => ({ id, input })),
          ),
        );
      },
    );
  } else if (action) {
    await inBatches(
      operation,
      ids,
      (id) => id,
      async (batch) => {
        for (const id of batch) {
          const request = await performAction(operation, id, action, change.input).catch(asRefusal);
          await stopAtRefusal(
            operation,
            [id],
            request instanceof Refusal ? [{ refusal: request }] : await saveRecords(operation, [request]),
          );
        }
      },
    );
  }
  return ids.length;
}

async function stopAtRefusal(
  operation: Operation,
  ids: readonly Id[],
  results: readonly SaveResult[],
): Promise<void> {
  for (const [index, result] of results.entries()) {
    if (!('refusal' in result)) continue;
    if (result.refusal.status === 400) idOrThrow(result);
    const record = (await labelsById(operation, [ids[index]])).get(ids[index]) ?? String(ids[index]);
    throw new Refusal(messages.stoppedAt({ record, reason: result.refusal.reason }), result.refusal);
  }
}

async function matchingIds(operation: Operation, filter: unknown, leavesFirst: boolean): Promise<Id[]> {
  const source = sourceOf(operation);
  const rows = whereOf(operation, filter);
  const parent = column(source, operation.container.treeParent?.name ?? 'id');
  const select = sql`SELECT ${column(source, 'id')}, ${parent} AS parent FROM ${from(source)} WHERE ${rows} ORDER BY 1 LIMIT ${LIMITS.bulkRows + 1}`;
  await lockRows(operation, rows);
  const found = await operation.database.query<{ id: Id; parent: Id | null }>(select);
  if (found.length > LIMITS.bulkRows) throw pastLimit(messages.tooMany({ max: LIMITS.bulkRows }));
  return leavesFirst && operation.container.treeParent ? orderLeavesFirst(found) : found.map(({ id }) => id);
}

/** A whole branch of a tree can go, as long as no node goes before those under it. */
function orderLeavesFirst(nodes: readonly { id: Id; parent: Id | null }[]): Id[] {
  const known = new Set<unknown>(nodes.map(({ id }) => id));
  const under = new Map<unknown, Id[]>();
  for (const { id, parent } of nodes) if (!under.get(parent)?.push(id)) under.set(parent, [id]);
  const topDown = new Set(nodes.filter(({ parent }) => !known.has(parent)).map(({ id }) => id));
  for (const id of topDown) for (const child of under.get(id) ?? []) topDown.add(child);
  // Copied data may hold a circle, which no root leads to; deleting it is then refused as still in use.
  for (const { id } of nodes) topDown.add(id);
  return [...topDown].reverse();
}
