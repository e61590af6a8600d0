import { type ContainerModel, defineMessages, type Id, type Values } from '#core';
import { changedFields, type Draft, isChanged, type Part, partsOf, removedLines } from '../changes/draft.js';
import { conflict } from '../errors/refusals.js';
import type { Operation } from '../operation/operation.js';
import { identifier, insertInto, join, sql } from '../sql/sql.js';
import { columnsOf, rowOf, tableOf } from '../sql/storage.js';
import { refuseIfReferenced } from './referrers.js';

const messages = defineMessages({
  referredTo: {
    en: 'This record cannot be deleted, because other data still refers to it.',
    de: 'Der Datensatz kann nicht gelöscht werden, weil andere Daten noch auf ihn verweisen.',
    ru: 'Запись нельзя удалить: на неё ссылаются другие данные.',
  },
});

/** Gives each new record its id and version. Ids are taken before the insert, so that lines can name their parent in the same batch. */
async function identify(
  { database }: Operation,
  container: ContainerModel,
  fresh: readonly Values[],
): Promise<void> {
  // A record that comes back from deletion goes on from its last version.
  for (const values of fresh) values.version = Number(values.version ?? 0) + 1;
  if (!container.generatesId || !fresh.length) return;
  const unnamed = fresh.filter(({ id }) => id === null);
  const highest = fresh.reduce((max, { id }) => Math.max(max, Number(id)), 0);
  const ids = await database.dialect.nextIds(database.query, tableOf(container), unnamed.length, highest);
  unnamed.forEach((values, index) => (values.id = ids[index]));
}

async function insertRows(
  { database }: Operation,
  container: ContainerModel,
  records: readonly Values[],
): Promise<void> {
  if (!records.length) return;
  const fields = [container.id, ...container.stored];
  const rows = records.map((values) => [values.version, ...rowOf(database.dialect, fields, values)]);
  for (const statement of insertInto(tableOf(container), ['version', ...columnsOf(fields)], rows))
    await database.query(statement);
}

async function updateRow(
  { database }: Operation,
  container: ContainerModel,
  values: Values,
  previous: Values,
): Promise<void> {
  const fields = changedFields(container, values, previous);
  const row = [values.version, ...rowOf(database.dialect, fields, values)];
  const assignments = ['version', ...columnsOf(fields)].map(
    (name, index) => sql`${identifier(name)} = ${row[index]}`,
  );
  await database.query(
    sql`UPDATE ${identifier(tableOf(container))} SET ${join(assignments)} WHERE id = ${values.id}`,
  );
}

export async function deleteRows(
  { database }: Operation,
  container: ContainerModel,
  ids: readonly unknown[],
): Promise<void> {
  if (!ids.length) return;
  const { dialect } = database;
  await database
    .query(sql`DELETE FROM ${identifier(tableOf(container))} WHERE ${dialect.isIn(identifier('id'), ids)}`)
    .catch((error: unknown) => {
      // The containers have been asked already, so it is an entity or a plain table.
      throw dialect.classify(error) === 'reference' ? conflict(messages.referredTo()) : error;
    });
}

async function writeParts(
  operation: Operation,
  container: ContainerModel,
  parts: readonly Part[],
): Promise<void> {
  const fresh = parts.filter(({ previous }) => !previous).map(({ values }) => values);
  const kept = parts.flatMap(({ values, previous }) => (previous ? [{ values, previous }] : []));
  await identify(operation, container, fresh);
  for (const { values, previous } of kept) values.version = Number(previous.version) + 1;
  // Lines that nothing refers to are written anew, so that two of them can swap a unique value.
  const isFree =
    container.owner &&
    kept.length &&
    !container.referrers.length &&
    !(await operation.database.isReferredTo(tableOf(container)));
  const rewritten = isFree ? kept.splice(0).map(({ values }) => values) : [];
  await deleteRows(
    operation,
    container,
    rewritten.map(({ id }) => id),
  );
  for (const { values, previous } of kept) await updateRow(operation, container, values, previous);
  await insertRows(operation, container, [...rewritten, ...fresh]);
}

/** Writes the drafts and their lines. Each record gets its id and its new version. */
export async function writeRows(operation: Operation, drafts: readonly Draft[]): Promise<void> {
  const { container } = operation;
  const parts = drafts.map((draft) => partsOf(container, draft));
  await writeParts(
    operation,
    container,
    parts.flatMap((all) => all.slice(0, 1)),
  );

  for (const { name, related, via } of container.children) {
    const removed = drafts.flatMap((draft) => removedLines(draft, name)).map(({ id }) => id as Id);
    await refuseIfReferenced(operation, related, removed);
    await deleteRows(operation, related, removed);
    const lines = parts.flatMap(([parent, ...rest]) => {
      const own = rest.filter((part) => part.container === related);
      for (const { values } of own) values[via] = parent?.values.id;
      return own.filter(isChanged);
    });
    await writeParts(operation, related, lines);
  }
}
