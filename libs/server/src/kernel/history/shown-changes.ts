import {
  childrenIn,
  type ChildrenModel,
  type ContainerModel,
  type FieldChange,
  sameValue,
  type Values,
} from '#core';
import { byId } from '../changes/draft.js';
import type { Entry } from './entries.js';

type Levels = Readonly<Record<string, string>>;

/** A line without its hidden cells. Its version goes too: it counts changes that the reader may not see. */
export function shownLine(
  { name, related, via }: ChildrenModel,
  line: Readonly<Values>,
  levels: Levels,
): Values {
  const shown = related.stored.filter(
    (field) => field.name !== via && levels[`${name}.${field.name}`] !== 'HIDE',
  );
  return { id: line.id, ...Object.fromEntries(shown.map((field) => [field.name, line[field.name] ?? null])) };
}

/** The changes of an entry that a reader with these levels may know of. */
export function shownChanges(
  container: ContainerModel,
  { before = {}, after = {} }: Pick<Partial<Entry>, 'before' | 'after'>,
  levels: Levels,
): Record<string, FieldChange> {
  const changes: Record<string, FieldChange> = {};
  for (const { name } of container.stored) {
    if (levels[name] !== 'HIDE' && !sameValue(before[name], after[name]))
      changes[name] = { from: before[name] ?? null, to: after[name] ?? null };
  }
  for (const field of container.children) {
    if (levels[field.name] === 'HIDE') continue;
    const [was = [], is = []] = [before, after].map((side) =>
      childrenIn(side, field.name).map((line) => shownLine(field, line, levels)),
    );
    const differing = (lines: Values[], others: Map<unknown, Values>): Values[] =>
      lines.filter((line) => !sameValue(line, others.get(line.id)));
    const from = differing(was, byId(is));
    const to = differing(is, byId(was));
    if (from.length || to.length) changes[field.name] = { from, to };
  }
  return changes;
}
