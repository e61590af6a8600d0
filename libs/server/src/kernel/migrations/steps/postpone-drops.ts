import { bareColumn } from '../../sql/column-values.js';
import type { TableShape } from '../../sql/table-shape.js';
import type { Schema } from '../schema/schema.js';
import type { ContainerSnapshot, FieldSnapshot } from '../schema/snapshot.js';
import type { Changes, TableChange } from './compare-tables.js';
import { type ContainerChange, type Pair, renamedContainer } from './compare.js';
import { describeStep } from './required-steps.js';
import type { Step } from './migration.js';

/** What is dropped, and whose name nothing takes. SQLite does not tell names apart by case. */
function lingering<P extends Pair<unknown>>(pairs: readonly P[], all: readonly Pair<unknown>[] = pairs): P[] {
  const taken = all.filter(({ after }) => after).map(({ name }) => name.toLowerCase());
  return pairs.filter(({ after, name }) => !after && !taken.includes(name.toLowerCase()));
}

function keptContainer(
  all: readonly ContainerChange[],
  change: ContainerChange,
): ContainerSnapshot | undefined {
  const container = change.after ?? change.before;
  const old = change.after
    ? lingering(change.fields).map(({ name, before }) => [name, before] as const)
    : Object.entries(change.before?.fields ?? {});
  const fields = old.map(([name, field]): [string, Partial<FieldSnapshot>] => [
    name,
    { ...field, ...(field?.to && { to: renamedContainer(all, field.to) }) },
  ]);
  return (
    container && { ...container, fields: Object.assign({}, container.fields, Object.fromEntries(fields)) }
  );
}

function keptTable({ before, after, columns }: TableChange): TableShape | undefined {
  const old = lingering(columns).map(({ name, before }) => [name, before && bareColumn(before)]);
  return after ? { ...after, columns: { ...after.columns, ...Object.fromEntries(old) } } : before;
}

/**
 * The first half of a migration that has steps of its own: all of it but the drops, so that those steps can move
 * values from what goes to what is new.
 */
export function postponeDrops(changes: Changes, steps: readonly Step[]): Schema & { readonly steps: Step[] } {
  const all = [...changes.containers, ...changes.tables];
  const postponed = [
    ...lingering(changes.containers, all).map(({ name }) => `dropContainer ${name}`),
    ...lingering(changes.tables, all).map(({ name }) => `dropTable ${name}`),
    ...changes.containers.flatMap(({ fields }) => lingering(fields)).map(({ path }) => `dropField ${path}`),
    ...changes.tables.flatMap(({ columns }) => lingering(columns)).map(({ path }) => `dropColumn ${path}`),
  ];
  const stays = (pair: Pair<unknown>): boolean =>
    Boolean(pair.after) || lingering(all).some((old) => old === pair);
  const containers = changes.containers
    .filter(stays)
    .map((change) => [change.name, keptContainer(changes.containers, change)]);
  return {
    snapshot: Object.fromEntries(containers),
    tables: changes.tables.filter(stays).flatMap((change) => keptTable(change) ?? []),
    steps: steps.filter((step) => !postponed.includes(describeStep(step))),
  };
}
