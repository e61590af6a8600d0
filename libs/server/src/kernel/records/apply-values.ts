import {
  childrenIn,
  type ContainerModel,
  type DefaultContext,
  defaultValues,
  isDerived,
  type Values,
} from '#core';
import { byId } from '../changes/draft.js';
import { templateOf } from '../sql/row-template.js';

// Kept on a new record under a symbol, which copies keep and JSON does not: a default is not the caller's change.
const DEFAULTS = Symbol('defaults');

/** The defaults that a new record started with. */
export const defaultsOf = (record: Values): Values => (record as { [DEFAULTS]?: Values })[DEFAULTS] ?? {};

const templates = new WeakMap<ContainerModel, Readonly<Values>>();

/** What a new record holds before anything is given: its defaults, and otherwise nothing. */
function blankRecord(container: ContainerModel, context: DefaultContext): Values {
  const template =
    templates.get(container) ?? templateOf(['id', ...container.stored.map(({ name }) => name)]);
  templates.set(container, template);
  const record = { ...template };
  for (const { name } of container.children) record[name] = [];
  const defaults = defaultValues(container.stored, context);
  return Object.assign(record, defaults, { [DEFAULTS]: defaults });
}

/** A copy of a record with the given values. A list of lines replaces the set: with a known id updated, otherwise new. */
export function applyValues(
  container: ContainerModel,
  base: Readonly<Values> | undefined,
  given: Readonly<Values>,
  context: DefaultContext,
): Values {
  const record = base ? { ...base } : blankRecord(container, context);
  if (!base && given.id !== undefined) record.id = given.id;
  for (const field of container.stored) {
    const value = given[field.name];
    // A new record has nothing to clear, so an empty required field takes its default.
    if (value !== undefined && !isDerived(field) && (base || value !== null || !field.required))
      record[field.name] = value;
  }
  for (const { name, related } of container.children) {
    const lines = given[name];
    if (lines === undefined) continue;
    const known = byId(childrenIn(record, name));
    record[name] = Array.isArray(lines)
      ? lines.map((line: Values) => applyValues(related, known.get(line.id ?? undefined), line, context))
      : lines;
  }
  return record;
}
