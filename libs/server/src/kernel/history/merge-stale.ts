import {
  childrenIn,
  type ChildrenModel,
  type ContainerModel,
  hasColumn,
  Invalid,
  isDerived,
  Refusal,
  sameValue,
  type Values,
} from '#core';
import { byId } from '../changes/draft.js';
import { conflict, recordMessages } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import type { Loaded } from '../query/load-stored.js';
import { complete, entriesOf, lineEntries, undo } from './entries.js';
import { shownLine } from './shown-changes.js';

// A three-way merge: `base` is the version that the caller loaded, `theirs` is the record now, `yours` what they sent.

type Conflicts = Record<string, { theirs: unknown; yours: unknown }>;

/** What the caller changed from the base. A field that both changed, differently, goes to `conflicts`. */
function mergeFields(
  container: ContainerModel,
  base: Values,
  theirs: Values,
  yours: Values,
  conflicts: Conflicts,
  path = '',
): Values {
  const kept: Values = {};
  for (const [name, value] of Object.entries(yours)) {
    const field = container.fields.get(name);
    if (!field || isDerived(field)) continue;
    if (name === 'id' || !hasColumn(field) || value instanceof Invalid) kept[name] = value;
    else if (sameValue(value, base[name])) continue;
    else if (sameValue(theirs[name], base[name]) || sameValue(theirs[name], value)) kept[name] = value;
    else conflicts[path + name] = { theirs: theirs[name], yours: value };
  }
  return kept;
}

const withoutInvalid = (values: Values): Values =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => !(value instanceof Invalid)));

function mergeLines(
  field: ChildrenModel,
  base: Values,
  { values, rights }: Loaded,
  yours: readonly Values[],
  conflicts: Conflicts,
): Values[] {
  const { name, related } = field;
  const was = byId(childrenIn(base, name));
  const is = byId(childrenIn(values, name));
  const sent = byId(yours);
  const shown = (line: Values): Values => shownLine(field, line, rights.fields);
  const lines = yours.flatMap((line) => {
    const before = was.get(line.id);
    const now = is.get(line.id);
    if (!before) return [line];
    const path = `${name}.${String(line.id)}`;
    const changes = mergeFields(related, before, now ?? before, line, conflicts, `${path}.`);
    if (now) return [changes];
    // The rest of a deleted line is known only from the history.
    const wanted = rights.tabs.history === 'HIDE' ? withoutInvalid(line) : shown({ ...before, ...changes });
    if (Object.keys(changes).length > 1) conflicts[path] = { theirs: null, yours: wanted };
    return [];
  });
  for (const [id, now] of is) {
    const before = was.get(id);
    if (sent.has(id)) continue;
    // A line that a colleague added is not one that the caller deleted.
    if (!before) lines.push({ id });
    else if (!sameValue(shown(before), shown(now)))
      conflicts[`${name}.${String(id)}`] = { theirs: shown(now), yours: null };
  }
  return lines;
}

function unlessConflicting(merged: Values, conflicts: Conflicts): Values {
  if (Object.keys(conflicts).length)
    throw new Refusal(recordMessages.conflict(), { status: 409, details: { conflicts } });
  return merged;
}

/** Turns values that were edited from an older version into the changes to make to the record as it is now. */
export async function mergeStale(
  operation: Operation,
  loaded: Loaded,
  yours: Values,
  version: number,
): Promise<Values> {
  const { container } = operation;
  const theirs = loaded.values;
  if (version > theirs.version) throw conflict(recordMessages.unknownVersion({ version }));
  const base = undo(container, theirs, await entriesOf(operation, theirs.id, version));
  const conflicts: Conflicts = {};
  const merged = mergeFields(container, base, theirs, yours, conflicts);
  for (const field of container.children) {
    if (Array.isArray(yours[field.name]))
      merged[field.name] = mergeLines(field, base, loaded, childrenIn(yours, field.name), conflicts);
  }
  return unlessConflicting(merged, conflicts);
}

/** The same for a line on its own route, where `version` is the line's. */
export async function mergeStaleLine(
  operation: Operation,
  { values: theirs }: Loaded,
  yours: Values,
  version: number,
): Promise<Values> {
  const { container } = operation;
  const before = (await lineEntries(operation, theirs)).find(
    (entry) => entry.before?.version === version,
  )?.before;
  if (!before) throw conflict(recordMessages.unknownVersion({ version }));
  const via = container.owner?.field.via ?? '';
  const conflicts: Conflicts = {};
  return unlessConflicting(
    mergeFields(container, complete(container, { ...before, [via]: theirs[via] }), theirs, yours, conflicts),
    conflicts,
  );
}
