import { type AnyRecord, type Id, Invalid, parseValue, Refusal, type Values } from '#core';
import {
  type Draft,
  isChanged,
  partsOf,
  removedLines,
  type SaveRequest,
  type SaveResult,
} from '../changes/draft.js';
import { asRefusal } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import { loadStored } from '../query/load-stored.js';
import { matchStored } from '../query/match-grants.js';
import { findRecord } from '../query/read-record.js';
import { authorizeChanges, authorizeOutcome } from './authorize.js';
import { inBatches } from './batches.js';
import { checkReferences, copyDefaults } from './references.js';
import { reportWrites, writeOf } from './report-writes.js';
import { applyPatch, runSaveHooks } from './run-hooks.js';
import { saveLines } from './save-lines.js';
import { startDraft } from './start-draft.js';
import { checkUniqueKeys } from './unique-keys.js';
import { validateDraft } from './validate-draft.js';
import { writeRows } from './write-rows.js';

/**
 * Creates and updates records: the one way in for a form, a bulk edit, an import, a restore and an action.
 * Each step takes a whole batch, so the number of queries does not grow with the rows. It must run in a
 * transaction, and if any result is a refusal the caller must undo that transaction.
 */
export async function saveRecords(
  operation: Operation,
  requests: readonly SaveRequest[],
): Promise<SaveResult[]> {
  if (operation.container.owner) return saveLines(operation, requests, saveRecords);
  const results: SaveResult[] = [];
  const idOf = ({ id }: SaveRequest): unknown => parseValue(operation.container.id, id) ?? undefined;
  await inBatches(operation, requests, idOf, async (batch) => {
    results.push(...(await saveBatch(operation, batch, batch.map(idOf))));
  });
  return results;
}

async function saveBatch(
  operation: Operation,
  requests: readonly SaveRequest[],
  ids: readonly unknown[],
): Promise<SaveResult[]> {
  const { container, access, engine } = operation;
  const hasRules = engine.rules.watches(container);
  const stored = await loadStored(
    operation,
    ids.filter((id) => id !== undefined && !(id instanceof Invalid)) as Id[],
  );
  const started: (Draft | Refusal)[] = [];
  for (const [index, request] of requests.entries()) {
    started.push(await startDraft(operation, request, stored.get(ids[index] as Id)).catch(asRefusal));
  }
  let drafts = started.filter((draft): draft is Draft => !(draft instanceof Refusal));

  /** Runs a step on each draft, and goes on without those that it refuses. */
  async function each(step: (draft: Draft) => void | Promise<void>): Promise<void> {
    for (const draft of drafts) {
      try {
        const pending = step(draft);
        if (pending) await pending;
      } catch (error) {
        draft.refusal = asRefusal(error);
      }
    }
    drafts = drafts.filter(({ refusal }) => !refusal);
  }

  await copyDefaults(operation, drafts);
  await each((draft) => {
    authorizeChanges(operation, draft);
    if (draft.request.patch) applyPatch(operation, container, draft.record, draft.request.patch);
  });

  await checkReferences(operation, drafts);
  await each((draft) => validateDraft(operation, draft, hasRules));
  drafts = drafts.filter((draft) => changesAnything(operation, draft));

  if (hasRules) {
    await each((draft) => runSaveHooks(operation, 'before', draft));
    await checkReferences(operation, drafts);
    await each((draft) => validateDraft(operation, draft, false));
  }
  await checkUniqueKeys(operation, drafts);
  drafts = drafts.filter(({ refusal }) => !refusal);

  await writeRows(operation, drafts);
  const matches = await matchStored(
    operation,
    drafts.map(({ record }) => record.id as Id),
  );
  if (matches.size)
    await each((draft) =>
      authorizeOutcome(operation, draft, access.rightsOn(matches.get(draft.record.id as Id) ?? [])),
    );

  await reportWrites(
    operation,
    drafts.map(({ record, previous, request }) => writeOf(previous, record, request.action)),
  );
  if (hasRules || engine.rules.awaitsCommit(container))
    await each((draft) => runSaveHooks(operation, 'after', draft));

  const written = new Set(drafts);
  return started.map((draft) => {
    if (draft instanceof Refusal) return { refusal: draft };
    return draft.refusal
      ? { refusal: draft.refusal }
      : {
          id: draft.record.id as Id,
          created: !draft.previous,
          changed: written.has(draft),
          record: draft.record,
        };
  });
}

/** A save that changes nothing leaves no new version, unless it is an action or a restore. */
function changesAnything({ container }: Operation, draft: Draft): boolean {
  return (
    draft.request.action !== undefined ||
    Object.keys(draft.secrets).length > 0 ||
    partsOf(container, draft).some(isChanged) ||
    container.children.some(({ name }) => removedLines(draft, name).length > 0)
  );
}

export function idOrThrow(result: SaveResult): Id {
  if ('refusal' in result) throw result.refusal;
  return result.id;
}

/** Saves one record, and answers with it as the caller now sees it. */
export async function saveRecord(operation: Operation, request: SaveRequest): Promise<AnyRecord> {
  const [id] = (await saveRecords(operation, [request])).map(idOrThrow) as [Id];
  // An action or a rule may have moved it out of the caller's sight.
  return (await findRecord(operation, id)) ?? ({ id } as AnyRecord);
}

export async function createAll(operation: Operation, records: readonly Values[]): Promise<Id[]> {
  return (
    await saveRecords(
      operation,
      records.map((input) => ({ input })),
    )
  ).map(idOrThrow);
}
