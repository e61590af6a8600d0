import { sameValue } from '#core';
import { type ColumnShape, type ForeignKey, foreignKeysOf, type TableShape } from '../../sql/table-shape.js';
import { tableNamed } from '../schema/layout.js';
import { type Schema, tablesByName } from '../schema/schema.js';
import { compare, type ContainerChange, formerly, type Pair, pairUp } from './compare.js';
import { findStep, type Step, stepsOf } from './migration.js';

export interface ColumnChange extends Pair<ColumnShape> {
  /** `table.column`, as steps name it. */
  readonly path: string;
  /** It is on both sides and differs by more than names and what it refers to. */
  readonly changed: boolean;
}

export interface TableChange extends Pair<TableShape> {
  /** Empty for a new or dropped table. */
  readonly columns: readonly ColumnChange[];
  /** Its primary key, indexes or foreign keys differ by more than names. */
  readonly reindexed: boolean;
}

/** All that one migration changes. */
export interface Changes {
  readonly containers: readonly ContainerChange[];
  readonly tables: readonly TableChange[];
}

/** What some columns are called afterwards, or nothing where one of them is gone. */
export function renamedColumns(
  pairs: readonly Pair<unknown>[],
  names: readonly string[],
): string[] | undefined {
  const found = names.map((name) => formerly(pairs, name) ?? { name, after: true });
  return found.every(({ after }) => after) ? found.map(({ name }) => name) : undefined;
}

/** A foreign key that follows what it refers to through the changes, or nothing where that is gone. */
export function followTarget({ containers, tables }: Changes, key: ForeignKey): ForeignKey | undefined {
  const container = containers.find(({ before, oldName }) => before && tableNamed(oldName) === key.table);
  const table = formerly(tables, key.table);
  const target = container ?? table;
  if (!target) return key;
  const to = target.after && renamedColumns(container?.fields ?? table?.columns ?? [], key.to);
  return to && { ...key, table: container ? tableNamed(target.name) : target.name, to };
}

function pairColumns({ name, before, after }: Pair<TableShape>, steps: readonly Step[]): ColumnChange[] {
  if (!before || !after) return [];
  const prefix = `${name}.`;
  const renames = stepsOf(steps, 'renameColumn')
    .filter(({ renameColumn }) => renameColumn.startsWith(prefix))
    .map(({ renameColumn, to }): [string, string] => [renameColumn.slice(prefix.length), to]);
  const isReplaced = (column: string): boolean =>
    findStep(steps, 'dropColumn', prefix + column) !== undefined;
  const own = ({ references, ...shape }: ColumnShape): ColumnShape => shape;
  return pairUp(prefix, before.columns, after.columns, new Map(renames), isReplaced).map((pair) => ({
    ...pair,
    path: prefix + pair.name,
    changed: Boolean(pair.before && pair.after && !sameValue(own(pair.before), own(pair.after))),
  }));
}

/** A table's keys, in an order that does not depend on how they were listed. */
function keysOf(
  table: TableShape,
  rename: (names: readonly string[]) => unknown,
  follow: (key: ForeignKey) => ForeignKey | undefined,
): string[] {
  return [
    rename(table.primaryKey),
    ...(table.indexes ?? []).map(({ columns, unique }) => [rename(columns), unique]),
    ...foreignKeysOf(table).map((key) => ({ ...follow(key), columns: rename(key.columns) })),
  ]
    .map((key) => JSON.stringify(key))
    .sort();
}

/** Matches two schemas container by container and table by table, following the renames among `steps`. */
export function compareSchemas(before: Schema, after: Schema, steps: readonly Step[]): Changes {
  const containers = compare(before.snapshot, after.snapshot, steps);
  const renames = new Map(stepsOf(steps, 'renameTable').map((step) => [step.renameTable, step.to]));
  const isReplaced = (name: string): boolean => findStep(steps, 'dropTable', name) !== undefined;
  const paired = pairUp('', tablesByName(before), tablesByName(after), renames, isReplaced).map((pair) => ({
    ...pair,
    columns: pairColumns(pair, steps),
    reindexed: false,
  }));
  const tables = paired.map((table) => {
    if (!table.before || !table.after) return table;
    const had = keysOf(
      table.before,
      (names) => renamedColumns(table.columns, names),
      (key) => followTarget({ containers, tables: paired }, key),
    );
    const wanted = keysOf(
      table.after,
      (names) => names,
      (key) => key,
    );
    return { ...table, reindexed: !sameValue(had, wanted) };
  });
  return { containers, tables };
}

/** Whether something that was there has a new name, or is gone. */
export const moves = ({ before, after, oldName, name }: Pair<unknown>): boolean =>
  Boolean(before) && (!after || oldName !== name);
