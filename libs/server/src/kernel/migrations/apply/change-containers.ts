import { type Model, sameValue } from '#core';
import { quote } from '../../sql/sql.js';
import { foldedColumn } from '../../sql/storage.js';
import { alterTable, rewritesOf } from './alter-table.js';
import { attach, attachmentsOf, detach, within } from '../schema/attachments.js';
import { verifyReferences } from '../schema/foreign-keys.js';
import { compare, type ContainerChange, renamedPath } from '../steps/compare.js';
import { type Attachment, layoutOf, layoutsOf, tableNamed } from '../schema/layout.js';
import { type Migration, type Step, stepsOf } from '../steps/migration.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import type { Snapshot } from '../schema/snapshot.js';

/** Whether an attachment is on something that goes or moves, even if another then takes its name. */
function isDisturbed(
  { table, columns }: Attachment,
  changes: readonly ContainerChange[],
  steps: readonly Step[],
): boolean {
  const change = changes.find(({ before, oldName }) => before && tableNamed(oldName) === table);
  if (!change?.after || change.name !== change.oldName) return true;
  const rewritten = rewritesOf(change, steps).map((rewrite) => rewrite.change);
  const moves = (container: string | undefined): boolean =>
    changes.some(
      ({ before, after, oldName, name }) => before && oldName === container && (!after || name !== oldName),
    );
  return change.fields.some(
    (field) =>
      (columns.includes(field.oldName) || columns.includes(foldedColumn({ name: field.oldName }))) &&
      (!field.after || field.name !== field.oldName || rewritten.includes(field) || moves(field.before?.to)),
  );
}

async function moveTables(editor: SchemaEditor, changes: readonly ContainerChange[]): Promise<void> {
  for (const { name, after } of changes)
    if (!after) await editor.run(`DROP TABLE ${quote(tableNamed(name))}`);
  // By way of a third name, so that two can swap theirs, and because SQLite ignores case.
  const renamed = changes.filter(({ oldName, name }) => oldName !== name);
  for (const { oldName, name } of renamed) await editor.renameTable(tableNamed(oldName), `${name}__new`);
  for (const { name } of renamed) await editor.renameTable(`${name}__new`, tableNamed(name));
}

/**
 * Takes the containers' tables from one snapshot to the next, with the foreign keys among them.
 * @param stale the fields, as `container.field`, whose dependents are left to be computed. It is kept up to date.
 */
export async function changeContainers(
  editor: SchemaEditor,
  model: Model,
  previous: Snapshot,
  { steps, snapshot }: Omit<Migration, 'name'>,
  stale: Set<string>,
): Promise<void> {
  const { database } = editor;
  const changes = compare(previous, snapshot, steps);
  const layouts = layoutsOf(snapshot);
  const waiting = [...stale].filter((path) => Object.hasOwn(previous, path.split('.')[0] ?? ''));

  const had = await attachmentsOf(database, layoutsOf(previous));
  const wanted = await attachmentsOf(database, layouts);
  const kept = had.filter(
    (old) => wanted.some((next) => sameValue(old, next)) && !isDisturbed(old, changes, steps),
  );
  await detach(
    database,
    had.filter((old) => !kept.includes(old)),
  );
  await moveTables(editor, changes);

  const touched = stepsOf(steps, 'recompute').map(({ recompute }) => recompute);
  const altered = [];
  for (const change of changes) {
    const { oldName, name, before, after, fields } = change;
    if (!after) continue;
    const layout = layoutOf(snapshot, name, after);
    const rewrites = rewritesOf(change, steps);
    if (before)
      await alterTable(editor, model, change, rewrites, layoutOf(previous, oldName, before), layout);
    else await editor.createTable(layout);
    const differing = fields.filter((field) => field.after && (field.changed || !field.before));
    if (differing.some((field) => field.after?.to)) altered.push(layout);
    touched.push(
      ...rewrites.map((rewrite) => rewrite.change.path),
      ...differing.filter((field) => field.after?.from || field.after?.via).map(({ path }) => path),
      ...waiting
        .filter((path) => before && path.startsWith(`${oldName}.`))
        .map((path) => `${name}.${renamedPath(changes, oldName, path.slice(oldName.length + 1))}`),
    );
  }
  for (const layout of altered) await verifyReferences(database, within(layouts, layout));
  await attach(
    database,
    wanted.filter((next) => !kept.some((old) => sameValue(old, next))),
  );
  for (const path of waiting) stale.delete(path);
  for (const path of touched) stale.add(path);
}
