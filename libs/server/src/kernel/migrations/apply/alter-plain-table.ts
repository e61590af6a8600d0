import { sameValue, type Values } from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { serialOf, traitsOf } from '../../sql/column-types.js';
import {
  bareColumn,
  columnMisfit,
  convertColumn,
  defaultValueOf,
  encodeColumn,
  fitColumn,
} from '../../sql/column-values.js';
import { identifier, join, sql } from '../../sql/sql.js';
import type { ColumnShape, TableShape } from '../../sql/table-shape.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import { continueNumbering, keyIn, storedPagesOf, updateByKey, valuesIn } from '../schema/table-rows.js';
import { type ColumnChange, renamedColumns } from '../steps/compare-tables.js';
import { type Conversion, findStep, type Step } from '../steps/migration.js';

/** A column that is written anew. The old one stays until every value has found its place. */
export interface ColumnRewrite {
  readonly change: ColumnChange;
  readonly shape: ColumnShape;
  /** What the new column is called meanwhile. */
  readonly next: string;
  readonly options: Conversion;
}

export function columnRewritesOf(columns: readonly ColumnChange[], steps: readonly Step[]): ColumnRewrite[] {
  return columns.flatMap((change) => {
    const { path, name, before, after } = change;
    if (!after || (before && !change.changed)) return [];
    const options: Conversion = findStep(steps, before ? 'changeColumn' : 'addColumn', path) ?? {};
    const staysAsItIs =
      before &&
      sameValue(bareColumn(before), bareColumn(after)) &&
      (after.nullable || !before.nullable) &&
      options.fill === undefined;
    return staysAsItIs ? [] : { change, shape: after, next: `${name}__new`, options };
  });
}

/** @param number the row's place in the table, which a new serial column starts with */
function nextValue(
  { change, shape, options }: ColumnRewrite,
  row: Values,
  where: string,
  number: number,
): unknown {
  const { before, oldName, path } = change;
  const made = (fill: unknown): unknown => (typeof fill === 'function' ? fill(row) : fill);
  let given = before ? row[oldName] : null;
  let value = before ? convertColumn(before, shape, given, options.allowDataLoss) : null;
  if (value === null) value = fitColumn(shape, (given = made(options.fill)));
  if (value === undefined && options.otherwise !== undefined)
    value = fitColumn(shape, (given = made(options.otherwise)));
  if (value === undefined)
    throw new StartupError(
      `${path} of record ${where}: ${columnMisfit(shape, given)}. Correct it, or give the step an "otherwise".`,
    );
  if (!before) value ??= traitsOf(shape).numbers ? number : defaultValueOf(shape);
  if (!shape.nullable) value ??= defaultValueOf(shape);
  if (value === null && !shape.nullable)
    throw new StartupError(
      `${path} of record ${where} is empty, and the column is not nullable. Give the step a "fill".`,
    );
  return value;
}

async function fillColumns(
  { database }: SchemaEditor,
  table: TableShape,
  old: readonly string[],
  rewrites: readonly ColumnRewrite[],
): Promise<void> {
  const { dialect } = database;
  // Only a function needs the whole row, which may be large.
  const needsAll = rewrites.some(({ options }) =>
    [options.fill, options.otherwise].some((fill) => typeof fill === 'function'),
  );
  const read = needsAll ? old : rewrites.flatMap(({ change }) => (change.before ? change.oldName : []));
  const written = rewrites.map(({ next }) => next);
  let number = 0;
  for await (const page of storedPagesOf(database, table, read)) {
    const rows = page.map((stored) => {
      const row = valuesIn(dialect, table, stored);
      const where = keyIn(table, row).join(', ');
      number++;
      const values = rewrites.map((rewrite) =>
        encodeColumn(dialect, rewrite.shape, nextValue(rewrite, row, where, number)),
      );
      return [...keyIn(table, stored), ...values];
    });
    await updateByKey(database, table, written, rows);
  }
}

async function verifyKey({ database }: SchemaEditor, { name, primaryKey }: TableShape): Promise<void> {
  const [twice] = await database.query(
    sql`SELECT 1 FROM ${identifier(name)} GROUP BY ${join(primaryKey.map(identifier))} HAVING COUNT(*) > 1 LIMIT 1`,
  );
  if (twice) throw new StartupError(`${name} has several records with the same ${primaryKey.join(' and ')}.`);
}

/** Takes a plain table that already has its new name from one shape to the other, with its values. */
export async function alterPlainTable(
  editor: SchemaEditor,
  columns: readonly ColumnChange[],
  rewrites: readonly ColumnRewrite[],
  from: TableShape,
  to: TableShape,
): Promise<void> {
  const present = new Map(Object.entries(from.columns));
  for (const { next, shape } of rewrites) {
    await editor.addColumn(to.name, next, bareColumn(shape));
    present.set(next, bareColumn(shape));
  }
  const filled = rewrites.filter(
    ({ change, shape, options }) =>
      change.before || !shape.nullable || (options.fill ?? shape.default) !== undefined,
  );
  const meanwhile = { ...from, name: to.name, columns: Object.fromEntries(present) };
  if (filled.length) await fillColumns(editor, meanwhile, Object.keys(from.columns), filled);

  const rename = async (old: string, name: string): Promise<void> => {
    await editor.renameColumn(to.name, old, name);
    present.set(name, present.get(old) as ColumnShape);
    present.delete(old);
  };
  // Every old name is given up before any new one is taken, so that two columns can swap theirs.
  const arriving = rewrites.map(({ next, change }): [string, string] => [next, change.name]);
  for (const change of columns) {
    const leaves = !change.after || rewrites.some((rewrite) => rewrite.change === change);
    if (!change.before || (!leaves && change.oldName === change.name)) continue;
    await rename(change.oldName, `${change.oldName}__old`);
    if (!leaves) arriving.push([`${change.oldName}__old`, change.name]);
  }
  for (const [old, name] of arriving) await rename(old, name);

  const rekeyed =
    !sameValue(renamedColumns(columns, from.primaryKey), to.primaryKey) ||
    rewrites.some(({ change }) => to.primaryKey.includes(change.name));
  if (rekeyed) await verifyKey(editor, to);
  await editor.reshape(Object.fromEntries(present), to, rekeyed);
  const serial = serialOf(to);
  if (serial && (rekeyed || !serialOf(from))) await continueNumbering(editor.database, to.name, serial);
}
