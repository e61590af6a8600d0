import { convertValue, type FieldModel, Invalid, type Model, type Values } from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { identifier, sql } from '../../sql/sql.js';
import { columnsOf, rowOf } from '../../sql/storage.js';
import type { ColumnShape } from '../../sql/table-shape.js';
import { type ContainerChange, type FieldChange, isNarrowing } from '../steps/compare.js';
import { asStored, misfit } from '../steps/convert.js';
import { columnShapesOf, type Layout } from '../schema/layout.js';
import { findStep, type Step, type StepOf } from '../steps/migration.js';
import { pagesOf, recordFrom, selectionOf, updateRows } from '../schema/rows.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import {
  type ContainerSnapshot,
  fieldFrom,
  isSameType,
  storedFieldsOf,
  typedFieldFrom,
} from '../schema/snapshot.js';

type Options = Omit<StepOf<'changeField'>, 'changeField'>;

/** A field that gets a new column. The old one stays until every value has found its place. */
export interface Rewrite {
  readonly change: FieldChange;
  /** The field under the name that its column has meanwhile. */
  readonly next: FieldModel;
  readonly options: Options;
}

export function rewritesOf({ fields }: ContainerChange, steps: readonly Step[]): Rewrite[] {
  return fields.flatMap((change) => {
    const { path, name, before, after } = change;
    if (!after || after.kind === 'children' || name === 'id' || (before && !change.changed)) return [];
    const options: Options = findStep(steps, before ? 'changeField' : 'addField', path) ?? {};
    const staysAsItIs =
      before?.kind === after.kind &&
      before.scale === after.scale &&
      before.key === after.key &&
      (before.required || !after.required) &&
      options.fill === undefined &&
      !isNarrowing(before, after, after.to);
    return staysAsItIs ? [] : { change, next: fieldFrom(`${name}__new`, after), options };
  });
}

/** The stored value that a record gets. `typed` is the field with its type's code. */
function nextValue({ change, next, options }: Rewrite, typed: FieldModel, record: Readonly<Values>): unknown {
  const { before, after } = change;
  const made = (fill: unknown): unknown => (typeof fill === 'function' ? fill(record) : fill);
  const old = before ? record[change.oldName] : null;
  // What a type has stored is not read by it again: its code may have changed since.
  const field = old !== null && before && after && isSameType(before, after) ? next : typed;
  let given = old ?? made(options.fill);
  let value = asStored(field, convertValue(field, given, options.allowDataLoss && !after?.type));
  if (value instanceof Invalid && options.otherwise !== undefined)
    value = asStored(typed, convertValue(typed, (given = made(options.otherwise))));
  const where = `${change.path} of record ${record.id}`;
  if (value instanceof Invalid)
    throw new StartupError(`${where}: ${misfit(given, value)}. Correct it, or give the step an "otherwise".`);
  if (value === null && next.required)
    throw new StartupError(`${where} is empty, and the field is required. Give the step a "fill".`);
  return value;
}

async function fillColumns(
  { database }: SchemaEditor,
  model: Model,
  table: string,
  before: ContainerSnapshot,
  rewrites: readonly Rewrite[],
): Promise<void> {
  const { dialect } = database;
  const read = [fieldFrom('id', before.id), ...storedFieldsOf(before)];
  const written = rewrites.map(({ next }) => next);
  const columns = Object.assign({}, ...written.map(columnShapesOf));
  const fillers = rewrites.map((rewrite) => {
    const { change, next } = rewrite;
    const typed = change.after ? typedFieldFrom(model, change.path, change.after) : next;
    return (record: Values) => [next.name, nextValue(rewrite, typed, record)];
  });
  for await (const page of pagesOf(database, table, selectionOf(read))) {
    const rows = page.map((row) => {
      const record = recordFrom(dialect, read, row);
      const values = fillers.map((filler) => filler(record));
      return [record.id, ...rowOf(dialect, written, Object.fromEntries(values))];
    });
    await updateRows(database, table, columns, rows);
  }
}

/** Other records and people hold on to an id, so one is never cut. */
async function verifyIds({ database }: SchemaEditor, table: string, max: number): Promise<void> {
  const [row] = await database.query(
    sql`SELECT id FROM ${identifier(table)} WHERE length(id) > ${max} LIMIT 1`,
  );
  if (row) throw new StartupError(`The id ${row.id} in ${table} is longer than ${max} characters.`);
}

/** Takes a table that already has its new name from one layout to the other, with its values. */
export async function alterTable(
  editor: SchemaEditor,
  model: Model,
  { before, fields }: ContainerChange,
  rewrites: readonly Rewrite[],
  from: Layout,
  to: Layout,
): Promise<void> {
  const present = new Map<string, ColumnShape>(Object.entries(from.columns));
  const [id] = fields;
  if (id?.changed && id.after?.max) await verifyIds(editor, to.name, id.after.max);

  for (const [name, shape] of rewrites.flatMap(({ next }) => Object.entries(columnShapesOf(next)))) {
    await editor.addColumn(to.name, name, shape);
    present.set(name, shape);
  }
  // Computed fields and sums are filled last of all, by today's formulas.
  const filled = rewrites.filter(
    ({ change, options }) => !change.after?.from && (change.before || options.fill !== undefined),
  );
  if (before && filled.length) await fillColumns(editor, model, to.name, before, filled);

  const renameField = async (field: FieldModel, name: string): Promise<void> => {
    const targets = columnsOf([{ ...field, name }]);
    for (const [index, column] of columnsOf([field]).entries()) {
      const target = targets[index];
      const shape = present.get(column);
      if (!target || !shape) continue;
      await editor.renameColumn(to.name, column, target);
      present.delete(column);
      present.set(target, shape);
    }
  };
  // Every old name is given up before any new one is taken, so that two fields can swap theirs.
  const arriving: [FieldModel, string][] = rewrites.map(({ next, change }) => [next, change.name]);
  for (const change of fields) {
    const leaves = !change.after || rewrites.some((rewrite) => rewrite.change === change);
    if (!change.before || (!leaves && change.oldName === change.name)) continue;
    const aside = `${change.oldName}__old`;
    await renameField(fieldFrom(change.oldName, change.before), aside);
    if (!leaves) arriving.push([fieldFrom(aside, change.before), change.name]);
  }
  for (const [field, name] of arriving) await renameField(field, name);
  await editor.reshape(Object.fromEntries(present), to);
}
