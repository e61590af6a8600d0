import { isUnread } from '../typing/typed-value.js';
import {
  childrenIn,
  type ContainerModel,
  copiedDefaultOf,
  type FieldModel,
  type Id,
  type Values,
} from '#core';
import { labelsOf } from './cell-text.js';
import { findTarget, type Found, type Lookup, targetOf } from './find-reference.js';
import { isNew } from './record-changes.js';
import { withValue } from './record-values.js';

/** Typed or pasted text, or a default id that has no label yet, as a key. */
function questionOf(field: FieldModel, record: Values): string | undefined {
  const value = record[field.name] ?? null;
  const open = isUnread(value) || (value !== null && isNew(record) && !(field.name in labelsOf(record)));
  return field.kind === 'reference' && open ? JSON.stringify([field.related?.name, value]) : undefined;
}

/**
 * Looks up the references that were not picked from a list. The user types on meanwhile, so the
 * answer is a change that touches only what is still as it was asked.
 */
export async function resolveReferences(
  lookup: Lookup,
  root: ContainerModel,
  values: Values,
): Promise<((values: Values) => Values) | undefined> {
  const asked = new Map<string, Promise<Found | undefined>>();
  const ask = (container: ContainerModel, record: Values): void => {
    for (const field of container.stored) {
      const question = questionOf(field, record);
      const value = record[field.name];
      if (question && !asked.has(question))
        asked.set(
          question,
          isUnread(value) ? findTarget(lookup, field, value.unread) : targetOf(lookup, field, value as Id),
        );
    }
    for (const { name, related } of container.children)
      for (const line of childrenIn(record, name)) ask(related, line);
  };
  ask(root, values);
  if (!asked.size) return undefined;
  const answers = new Map(
    await Promise.all([...asked].map(async ([question, answer]) => [question, await answer] as const)),
  );

  const apply = (container: ContainerModel, record: Values): Values => {
    let result = record;
    for (const field of container.stored) {
      const found = answers.get(questionOf(field, record) ?? '');
      if (!found) continue;
      const unfilled = container.stored.filter(
        (other) => copiedDefaultOf(other) && (record[other.name] ?? null) === null,
      );
      result = withValue(unfilled, { ...result, [field.name]: null }, field.name, found.value, found);
    }
    for (const { name, related } of container.children)
      if (name in record)
        result = { ...result, [name]: childrenIn(record, name).map((line) => apply(related, line)) };
    return result;
  };
  return (current) => apply(root, current);
}
