import { sameValue } from '#core';
import { quote } from '../../sql/sql.js';
import { attach, detach, indexesOf } from '../schema/attachments.js';
import type { Attachment } from '../schema/layout.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import { moves, type TableChange } from '../steps/compare-tables.js';
import type { Step } from '../steps/migration.js';
import { alterPlainTable, columnRewritesOf } from './alter-plain-table.js';

/** The indexes that need no work. One on a column that goes or moves does, even if another then takes its name. */
function keptIndexes({ database }: SchemaEditor, change: TableChange, steps: readonly Step[]): Attachment[] {
  const { before, after, columns } = change;
  if (!before || !after || moves(change)) return [];
  const rewritten = columnRewritesOf(columns, steps).map((rewrite) => rewrite.change);
  const disturbed = [...columns.filter(moves), ...rewritten].map(({ oldName }) => oldName);
  const wanted = indexesOf(database, after);
  return indexesOf(database, before).filter(
    (old) =>
      wanted.some((next) => sameValue(old, next)) && !old.columns.some((name) => disturbed.includes(name)),
  );
}

/**
 * Changes plain tables, and runs `meanwhile` once they have given up their old names and before they take the new
 * ones. Their foreign keys are left to whoever runs the migrations.
 */
export async function changeTables(
  editor: SchemaEditor,
  changes: readonly TableChange[],
  steps: readonly Step[],
  meanwhile: () => Promise<void>,
): Promise<void> {
  const { database } = editor;
  const indexesToDo = (change: TableChange, side: 'before' | 'after'): Attachment[] => {
    const table = change[side];
    const kept = keptIndexes(editor, change, steps);
    return table
      ? indexesOf(database, table).filter((index) => !kept.some((old) => sameValue(old, index)))
      : [];
  };
  for (const change of changes) {
    await detach(database, indexesToDo(change, 'before'));
    if (!change.after) await editor.run(`DROP TABLE ${quote(change.name)}`);
    else if (moves(change)) await editor.renameTable(change.oldName, `${change.name}__new`);
  }
  await meanwhile();
  for (const change of changes) {
    const { name, before, after, columns } = change;
    if (!after) continue;
    if (moves(change)) await editor.renameTable(`${name}__new`, name);
    if (!before) await editor.createTable(after);
    else if (!sameValue(before, after) || columns.some(moves))
      await alterPlainTable(editor, columns, columnRewritesOf(columns, steps), before, after);
    await attach(database, indexesToDo(change, 'after'));
  }
}
