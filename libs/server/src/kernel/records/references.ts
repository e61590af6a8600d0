import {
  copiedDefaultOf,
  type ContainerModel,
  type FieldModel,
  fieldOf,
  groupBy,
  type Id,
  Invalid,
  parseValue,
  sameValue,
} from '#core';
import { type Draft, type Part, partsOf } from '../changes/draft.js';
import { recordMessages } from '../errors/refusals.js';
import { type Operation, operationOn, unrestricted } from '../operation/operation.js';
import { recordsById, withIds } from '../query/read-record.js';
import { column, from, sourceOf } from '../query/source.js';
import { where } from '../query/where.js';
import { identifier, sql } from '../sql/sql.js';
import { tableOf } from '../sql/storage.js';
import { defaultsOf } from './apply-values.js';

type Use = { readonly draft: Draft; readonly part: Part; readonly field: FieldModel };

/** The parts of all the drafts under each field that `picks` them, so that each field costs one query. */
function usesByField(
  container: ContainerModel,
  drafts: readonly Draft[],
  picks: (field: FieldModel, part: Part) => boolean,
): Map<FieldModel, Use[]> {
  const uses: Use[] = [];
  for (const draft of drafts) {
    for (const part of partsOf(container, draft)) {
      for (const field of part.container.stored) if (picks(field, part)) uses.push({ draft, part, field });
    }
  }
  return groupBy(uses, ({ field }) => field);
}

/** Fills the defaults that come from other records. They are read as the caller, so a hidden source gives none. */
export async function copyDefaults(operation: Operation, drafts: readonly Draft[]): Promise<void> {
  const fresh = drafts.filter(({ request }) => !request.revive);
  for (const [field, uses] of usesByField(
    operation.container,
    fresh,
    (known, part) => !part.previous && !!copiedDefaultOf(known),
  )) {
    const copy = copiedDefaultOf(field);
    const related = copy && uses[0] && fieldOf(uses[0].part.container, copy.reference).related;
    if (!related) continue;
    const sources = await recordsById(
      operationOn(operation, related),
      uses.map(({ part }) => part.values[copy.reference]),
    );
    for (const {
      part: { values, given },
    } of uses) {
      const value = parseValue(field, sources.get(values[copy.reference])?.[copy.field]);
      defaultsOf(values)[field.name] = value;
      if (given[field.name] === undefined || (given[field.name] === null && field.required))
        values[field.name] = value;
    }
  }
}

export async function visibleIds(operation: Operation, ids: readonly unknown[]): Promise<Set<unknown>> {
  if (!ids.length) return new Set();
  const source = sourceOf(operation);
  const rows = await operation.database.query(
    sql`SELECT ${column(source, 'id')} FROM ${from(source)} WHERE ${where(source, withIds(operation.container, [...new Set(ids)]))}`,
  );
  return new Set(rows.map(({ id }) => id));
}

/** A changed reference must lead to a record: one that the caller can see, if it was they who changed it. */
export async function checkReferences(operation: Operation, drafts: readonly Draft[]): Promise<void> {
  const isChanged = ({ name, kind }: FieldModel, { values, previous, container }: Part): boolean =>
    kind === 'reference' &&
    name !== container.owner?.field.via &&
    values[name] !== null &&
    !(values[name] instanceof Invalid) &&
    values[name] !== previous?.[name];

  for (const [field, uses] of usesByField(operation.container, drafts, isChanged)) {
    const related = field.related as ContainerModel;
    const byCaller = ({ part }: Use): boolean =>
      part.given[field.name] === part.values[field.name] &&
      !sameValue(defaultsOf(part.values)[field.name], part.values[field.name]);
    for (const [reader, some] of [
      [operation, uses.filter(byCaller)],
      [unrestricted(operation), uses.filter((use) => !byCaller(use))],
    ] as const) {
      const found = await visibleIds(
        operationOn(reader, related),
        some.map(({ part }) => part.values[field.name]),
      );
      for (const { draft, part } of some) {
        if (!found.has(part.values[field.name]))
          draft.errors[part.path + field.name] = recordMessages.missingTarget({ title: related.title });
      }
    }
  }
  for (const draft of drafts) await checkTree(operation, draft);
}

async function checkTree(
  { container, database }: Operation,
  { record, previous, errors }: Draft,
): Promise<void> {
  const name = container.treeParent?.name;
  if (!name || !previous || errors[name]) return;
  if (record[name] === null || record[name] instanceof Invalid || record[name] === previous[name]) return;
  // Two moves that are each harmless can close a circle together.
  await database.lock(`tree:${container.name}`);
  const table = identifier(tableOf(container));
  const parent = identifier(name);
  const found = await database.query(sql`
    WITH RECURSIVE above (id, parent) AS (
      SELECT id, ${parent} FROM ${table} WHERE id = ${record[name] as Id}
      UNION SELECT t.id, t.${parent} FROM ${table} t JOIN above ON t.id = above.parent
    ) SELECT 1 FROM above WHERE id = ${previous.id}`);
  if (found.length) errors[name] = recordMessages.cycle();
}
