import {
  type AnyRecord,
  checkValue,
  fieldOf,
  groupBy,
  type Id,
  parseValue,
  Refusal,
  type Values,
} from '#core';
import type { SaveRequest, SaveResult } from '../changes/draft.js';
import { asRefusal, duplicate, forbidden, invalid, notFound, recordMessages } from '../errors/refusals.js';
import { mergeStaleLine } from '../history/merge-stale.js';
import { type Operation, ownerOf } from '../operation/operation.js';
import { lockRows } from '../query/list-records.js';
import { type Loaded, visibleLines } from '../query/load-stored.js';
import { withIds } from '../query/read-record.js';
import { sourceOf } from '../query/source.js';
import { rule } from '../query/where.js';
import { authorizeSent } from './authorize.js';
import { parseInput, parseVersion } from './parse-input.js';

// A write on a child's own route is a save of its parent. So the parent's grants, frozen states, sums,
// hooks, version and history all hold, with no second set of rules.

type Save = (operation: Operation, requests: readonly SaveRequest[]) => Promise<SaveResult[]>;

interface LineEdit {
  readonly index: number;
  readonly request: SaveRequest;
  readonly parentId: unknown;
  readonly line: Values;
  readonly created: boolean;
}

export async function saveLines(
  operation: Operation,
  requests: readonly SaveRequest[],
  save: Save,
): Promise<SaveResult[]> {
  const { container, database } = operation;
  const { parent, field } = ownerOf(operation);
  const ids = requests.map(({ id, input }) => parseValue(container.id, id ?? input.id));
  let existing = await visibleLines(operation, ids);
  if (database.dialect.rowLock && existing.size) {
    // That a line exists, and its version, can be trusted only once its parent is locked.
    const parentIds = [...existing.values()].map(({ values }) => values[field.via]);
    await lockRows(parent, rule(sourceOf(parent), withIds(parent.container, parentIds)));
    existing = await visibleLines(operation, ids);
  }

  const results: SaveResult[] = [];
  const accepted: LineEdit[] = [];
  for (const [index, request] of requests.entries()) {
    try {
      const stored = existing.get(ids[index]);
      const [parentId, line] = await readRequest(operation, request, stored);
      accepted.push({ index, request, parentId, line, created: !stored });
    } catch (error) {
      results[index] = { refusal: asRefusal(error) };
    }
  }

  const groups = [...groupBy(accepted, ({ parentId }) => parentId)];
  const saved = await save(
    parent,
    groups.map(([id, edits]) => ({
      id,
      input: { [field.name]: edits.map(({ line }) => line) },
      via: edits[0]?.request.via,
      otherLines: { except: [] },
    })),
  );
  groups.forEach(([, edits], group) => {
    const result = saved[group] as SaveResult;
    edits.forEach(({ index, created }, position) => {
      const refusal =
        'refusal' in result ? refusalFor(operation, result.refusal, position, edits.length) : undefined;
      const line = 'record' in result ? (result.record[field.name] as AnyRecord[])[position] : undefined;
      const changed = 'record' in result && line?.version !== existing.get(ids[index])?.values.version;
      results[index] = refusal ? { refusal } : { id: line?.id as Id, created, changed, record: line ?? {} };
    });
  });
  return results;
}

/** The parent that a request is for, and the line to hand to it. */
async function readRequest(
  operation: Operation,
  request: SaveRequest,
  stored: Loaded | undefined,
): Promise<[unknown, Values]> {
  const { container, access } = operation;
  const { via } = ownerOf(operation).field;
  if (request.id !== undefined && !stored && !request.upsert) throw notFound(container);
  const rights = stored?.rights ?? access.most;
  if (rights.level !== 'EDIT') throw forbidden(recordMessages.mayNotEdit());
  // The parent would take a known id for an update of that line.
  if (stored && request.id === undefined) throw duplicate(container, [container.id]);

  const sent = new Set<string>();
  const given = parseInput(container.fields, request.input, {
    exists: (name) => access.most.fields[name] !== 'HIDE',
    ignoresBlank: (name) => request.via === 'import' && rights.fields[name] === 'HIDE',
    sent,
  });
  if (!stored) {
    const problem = checkValue(fieldOf(container, via), given[via]);
    if (problem) throw invalid(container.fields, { [via]: problem });
    return [given[via], { ...request.input, id: request.id ?? request.input.id }];
  }

  authorizeSent(operation, { sent }, rights);
  if ((given.id ?? stored.values.id) !== stored.values.id)
    throw invalid(container.fields, { id: recordMessages.fixed() });
  const version = parseVersion(request.input.version);
  const kept =
    version === undefined || version === stored.values.version
      ? given
      : await mergeStaleLine(operation, stored, given, version);
  return [
    stored.values[via],
    {
      ...Object.fromEntries(Object.keys(kept).map((name) => [name, request.input[name]])),
      id: stored.values.id,
    },
  ];
}

/** The parent's refusal as it concerns one of the lines sent; nothing where it names only the others. */
function refusalFor(
  operation: Operation,
  refusal: Refusal,
  position: number,
  count: number,
): Refusal | undefined {
  const { container } = operation;
  const { parent, field } = ownerOf(operation);
  if (refusal.status === 404)
    return invalid(container.fields, {
      [field.via]: recordMessages.missingTarget({ title: parent.container.title }),
    });
  const located = Object.entries(refusal.errors ?? {}).flatMap(([path, problem]) => {
    const [name, index, childName] = path.split('.');
    return name === field.name && childName && Number(index) < count
      ? [{ index: Number(index), childName, problem }]
      : [];
  });
  if (!located.length) return refusal;
  const errors = Object.fromEntries(
    located.filter(({ index }) => index === position).map(({ childName, problem }) => [childName, problem]),
  );
  if (!Object.keys(errors).length) return undefined;
  return refusal.status === 422
    ? invalid(container.fields, errors)
    : new Refusal(refusal.reason, { status: refusal.status, errors });
}
