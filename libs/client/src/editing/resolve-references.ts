import {
  childrenIn,
  type ContainerModel,
  type FieldModel,
  type Id,
  Invalid,
  parseValue,
  type Values,
} from '#core';
import { isUnread } from '../typing/typed-value.js';
import { labelsOf } from './cell-text.js';
import type { EditorSetting } from './editor-setting.js';
import type { Change, EditorState } from './editor-state.js';
import { findTarget, type Found, targetOf } from './find-reference.js';
import { differs, isNew, linesById } from './record-changes.js';
import { withValue } from './record-values.js';

/** Typed or pasted text, or an id that came without its record, as a key. `stored` is the record or line as it was. */
function questionOf(field: FieldModel, part: Values, stored: Values | undefined): string | undefined {
  if (field.kind !== 'reference') return undefined;
  const value = part[field.name];
  if (isUnread(value)) return JSON.stringify([field.related?.name, value]);
  const id = parseValue(field, value);
  if (id === null || id instanceof Invalid || field.name in labelsOf(part)) return undefined;
  // A stored reference has no label where its target is hidden.
  const isAsStored =
    stored && !isNew(part) && !(field.name in labelsOf(stored)) && !differs(field, stored, part);
  return isAsStored ? undefined : JSON.stringify([field.related?.name, id]);
}

/**
 * Looks up the references that were not picked from a list. The user types on meanwhile, so the
 * answer is a change that touches only what is still as it was asked, and copies only into empty fields.
 */
export async function resolveReferences(
  { container, user }: EditorSetting,
  { base, values, followersIn }: EditorState,
): Promise<Change | undefined> {
  type Visit = (field: FieldModel, part: Values, question: string, holder: ContainerModel) => Values;

  function walk(holder: ContainerModel, part: Values, stored: Values | undefined, visit: Visit): Values {
    let result = part;
    for (const field of holder.stored) {
      const question = questionOf(field, part, stored);
      if (question) result = visit(field, result, question, holder);
    }
    for (const { name, related } of holder.children.filter((children) => children.name in part)) {
      const before = linesById(stored ?? {}, name);
      const lines = childrenIn(part, name).map((line) => walk(related, line, before.get(line.id), visit));
      result = { ...result, [name]: lines };
    }
    return result;
  }

  const asked = new Map<string, Promise<Found | undefined>>();
  walk(container, values, base, (field, part, question) => {
    const value = part[field.name];
    if (!asked.has(question))
      asked.set(
        question,
        isUnread(value) ? findTarget(user, field, value.unread) : targetOf(user, field, value as Id),
      );
    return part;
  });
  if (!asked.size) return undefined;
  const answers = new Map(
    await Promise.all([...asked].map(async ([question, answer]) => [question, await answer] as const)),
  );

  return (current) =>
    walk(container, current, base, (field, part, question, holder) => {
      const found = answers.get(question);
      const unfilled = followersIn(holder, part).filter(({ name }) => (part[name] ?? null) === null);
      return found
        ? withValue(unfilled, { ...part, [field.name]: null }, field.name, found.value, found)
        : part;
    });
}
