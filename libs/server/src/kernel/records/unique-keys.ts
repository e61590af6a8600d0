import { allOf, type Condition, type ContainerModel, type FieldModel, type Values } from '#core';
import { type Draft, type Part, partsOf, removedLines } from '../changes/draft.js';
import { duplicate } from '../errors/refusals.js';
import { type Operation, operationOn, unrestricted } from '../operation/operation.js';
import { selectStored } from '../query/load-stored.js';

const keyOf = (fields: readonly FieldModel[], values: Values): string =>
  JSON.stringify(fields.map(({ name }) => values[name]));

/**
 * Refuses each draft that would repeat an id or a unique key, naming the fields. The database's own
 * constraint has the last word in a race, but it cannot say which row of a batch is at fault.
 */
export async function checkUniqueKeys(operation: Operation, drafts: readonly Draft[]): Promise<void> {
  const root = operation.container;
  const parts = drafts.map((draft) => partsOf(root, draft));
  for (const container of [root, ...root.children.map(({ related }) => related)]) {
    for (const key of [[container.id], ...container.uniqueKeys]) {
      const fields = key.filter(({ name }) => name !== container.owner?.field.via);
      const claims = parts.map((all) =>
        all.filter(
          (part) => part.container === container && fields.every(({ name }) => part.values[name] !== null),
        ),
      );
      // A key that holds the link to the parent can only be repeated among that parent's lines.
      const holders =
        fields.length < key.length
          ? undefined
          : await storedHolders(operation, container, fields, claims.flat());
      drafts.forEach((draft, index) => claim(draft, fields, claims[index] ?? [], holders));
    }
  }
}

const isNewKey = (fields: readonly FieldModel[], { values, previous }: Part): boolean =>
  !previous || fields.some(({ name }) => values[name] !== previous[name]);

async function storedHolders(
  operation: Operation,
  container: ContainerModel,
  fields: readonly FieldModel[],
  claims: readonly Part[],
): Promise<Map<string, unknown>> {
  const changed = claims.filter((part) => isNewKey(fields, part));
  if (!changed.length) return new Map();
  const candidates = allOf(
    fields.map((field): Condition => ({
      is: 'in',
      field,
      values: [...new Set(changed.map(({ values }) => values[field.name]))],
    })),
  );
  const stored = await selectStored(operationOn(unrestricted(operation), container), candidates);
  return new Map(stored.map(({ values }) => [keyOf(fields, values), values.id]));
}

function claim(
  draft: Draft,
  fields: readonly FieldModel[],
  parts: readonly Part[],
  shared: Map<string, unknown> | undefined,
): void {
  const [first] = parts;
  if (!first || draft.refusal) return;
  const { container } = first;
  const holders = shared ?? new Map<string, unknown>();
  const changed = parts.filter((part) => isNewKey(fields, part));
  const released = [
    ...changed.flatMap(({ previous }) => (previous ? [previous] : [])),
    ...(container.owner ? removedLines(draft, container.owner.field.name) : []),
  ];
  for (const values of released) holders.delete(keyOf(fields, values));
  for (const part of parts)
    if (!changed.includes(part)) holders.set(keyOf(fields, part.values), part.values.id);

  for (const { values, path, grantPath } of changed) {
    const key = keyOf(fields, values);
    if (holders.has(key)) {
      const shown = fields.filter(({ name }) => draft.rights.fields[grantPath + name] !== 'HIDE');
      draft.refusal = duplicate(container, shown, path);
      return;
    }
    holders.set(key, values.id);
  }
}
