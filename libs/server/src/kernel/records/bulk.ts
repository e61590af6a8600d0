import { defineMessages, type Id, LIMITS, pastLimit, Refusal, type Values } from '#core';
import type { SaveResult } from '../changes/draft.js';
import { asRefusal, forbidden, recordMessages } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import { lockRows, whereOf } from '../query/list-records.js';
import { labelsById } from '../query/read-record.js';
import { column, from, sourceOf } from '../query/source.js';
import { sql } from '../sql/sql.js';
import { inBatches } from './batches.js';
import { deleteRecords } from './delete-records.js';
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
  const ids = await matchingIds(operation, filter);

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

async function matchingIds(operation: Operation, filter: unknown): Promise<Id[]> {
  const source = sourceOf(operation);
  // A filter that is missing by mistake must not mean "everything", as it does for a list.
  const rows = whereOf(operation, filter ?? null);
  await lockRows(operation, rows);
  const found = await operation.database.query<{ id: Id }>(
    sql`SELECT ${column(source, 'id')} FROM ${from(source)} WHERE ${rows} ORDER BY 1 LIMIT ${LIMITS.bulkRows + 1}`,
  );
  if (found.length > LIMITS.bulkRows) throw pastLimit(messages.tooMany({ max: LIMITS.bulkRows }));
  return found.map(({ id }) => id);
}
