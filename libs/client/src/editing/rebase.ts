import { childrenIn, type ContainerModel, type FieldModel, isChosenId, type Values } from '#core';
import { labelsOf } from './cell-text.js';
import { differs, isNew, linesById } from './record-changes.js';
import { enteredFields } from './record-values.js';

/** A field that both sides changed differently, or a line that one changed and the other deleted. */
export interface Conflict {
  /** `phone`, `lines.17.quantity` or `lines.17`, where 17 is the line's id. */
  readonly path: string;
  readonly container: ContainerModel;
  /** Absent where the conflict is over a whole line. */
  readonly field?: FieldModel;
  /** The record or line on each side; absent where that side deleted it. */
  readonly theirs?: Values;
  readonly yours?: Values;
}

interface Sides {
  readonly base: Values;
  readonly yours: Values;
  readonly theirs: Values;
}

/**
 * Carries what the user changed since `base` over to the newer record `theirs`.
 * In a conflict the user's value stays, unless its path is among `yielded`.
 */
export function rebase(
  root: ContainerModel,
  sides: Sides,
  yielded: readonly string[] = [],
): { values: Values; conflicts: Conflict[] } {
  const conflicts: Conflict[] = [];
  const yoursWins = (conflict: Conflict): boolean => {
    conflicts.push(conflict);
    return !yielded.includes(conflict.path);
  };

  function merge(container: ContainerModel, { base, yours, theirs }: Sides, prefix: string): Values {
    const labels = new Map(Object.entries(labelsOf(theirs)));
    const merged = { ...theirs };
    for (const field of enteredFields(container)) {
      if (!differs(field, base, yours) || !differs(field, yours, theirs)) continue;
      const path = prefix + field.name;
      if (differs(field, base, theirs) && !yoursWins({ path, container, field, theirs, yours })) continue;
      merged[field.name] = yours[field.name];
      const label = labelsOf(yours)[field.name];
      if (label === undefined) labels.delete(field.name);
      else labels.set(field.name, label);
    }
    for (const { name, related } of container.children)
      if (name in theirs) merged[name] = mergeLines(related, name);
    return { ...merged, _labels: Object.fromEntries(labels) };
  }

  function mergeLines(container: ContainerModel, name: string): Values[] {
    const bases = linesById(sides.base, name);
    const yourLines = linesById(sides.yours, name);
    const theirLines = linesById(sides.theirs, name);
    const changed = (line: Values): boolean =>
      enteredFields(container).some((field) => differs(field, bases.get(line.id) ?? {}, line));

    const kept = [...theirLines].flatMap(([id, theirs]) => {
      const base = bases.get(id);
      const yours = yourLines.get(id);
      const path = `${name}.${String(id)}`;
      if (!base) return [theirs];
      if (yours) return [merge(container, { base, yours, theirs }, `${path}.`)];
      return changed(theirs) && !yoursWins({ path, container, theirs }) ? [theirs] : [];
    });
    const added = childrenIn(sides.yours, name).flatMap((yours) => {
      if (isNew(yours)) return [yours];
      if (theirLines.has(yours.id) || !changed(yours)) return [];
      // They deleted the line, so it can only come back as a new one.
      const { id, version: _version, ...asNew } = yours;
      const again = { ...asNew, _key: `${name}.${String(id)}`, ...(isChosenId(container.id) && { id }) };
      return yoursWins({ path: `${name}.${String(id)}`, container, yours }) ? [again] : [];
    });
    return [...kept, ...added];
  }

  return { values: merge(root, sides, ''), conflicts };
}

/** The keys of the new lines, by index. One that an application's own input added has none, and goes by its place. */
function keysOfNew(lines: readonly Values[]): Map<number, unknown> {
  const added = [...lines.entries()].filter(([, line]) => isNew(line));
  return new Map(added.map(([index, line], place) => [index, line._key ?? `place ${place}`]));
}

/** Gives the new lines of `values` the ids that saving `sent` gave them. New ids rise in the order of the lines. */
export function withSavedIds(container: ContainerModel, values: Values, sent: Values, saved: Values): Values {
  const result = { ...values };
  for (const { name } of container.children) {
    const keys = [...keysOfNew(childrenIn(sent, name)).values()];
    const typedKeys = keysOfNew(childrenIn(values, name));
    const before = linesById(sent, name);
    const created = childrenIn(saved, name)
      .filter(({ id }) => !before.has(id))
      .slice(-keys.length);
    result[name] = childrenIn(values, name).map((line, index) => {
      const twin = created[keys.indexOf(typedKeys.get(index))];
      return twin ? { ...line, id: twin.id, version: twin.version } : line;
    });
  }
  return result;
}

/** Carries what was typed since `base` was sent over to `theirs`, which is what the inputs make of the answer `saved`. */
export function rebaseOnSaved(
  container: ContainerModel,
  { base, yours, theirs }: Sides,
  saved: Values,
): Values {
  const numbered = (values: Values): Values => withSavedIds(container, values, base, saved);
  return rebase(container, { base: numbered(base), yours: numbered(yours), theirs }).values;
}
