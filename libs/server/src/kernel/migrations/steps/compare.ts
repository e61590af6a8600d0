import { sameValue, typeOf } from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { findStep, type Step, stepsOf } from './migration.js';
import {
  type ContainerSnapshot,
  fieldFrom,
  type FieldSnapshot,
  isSameType,
  type Snapshot,
} from '../schema/snapshot.js';

/** One container or field on both sides of a migration. A new one has no `before`, a dropped one no `after`. */
export interface Pair<T> {
  readonly oldName: string;
  readonly name: string;
  readonly before?: T;
  readonly after?: T;
}

export interface FieldChange extends Pair<FieldSnapshot> {
  /** `container.field`, as steps name it. */
  readonly path: string;
  /** It is on both sides and differs by more than names. */
  readonly changed: boolean;
}

export interface ContainerChange extends Pair<ContainerSnapshot> {
  /** `id` first. Empty for a new or dropped container. */
  readonly fields: readonly FieldChange[];
  readonly reindexed: boolean;
}

type Named<T> = Readonly<Record<string, T>>;

export function pairUp<T>(
  prefix: string,
  before: Named<T>,
  after: Named<T>,
  renames: ReadonlyMap<string, string>,
  isReplaced: (name: string) => boolean,
): Pair<T>[] {
  const oldNames = new Map<string, string>();
  for (const [from, to] of renames) {
    const problem =
      (!Object.hasOwn(before, from) && 'the last migration has no such name') ||
      (!Object.hasOwn(after, to) && 'the new name is not defined') ||
      (oldNames.has(to) && 'another rename gives that name');
    if (problem) throw new StartupError(`Cannot rename ${prefix}${from} to ${to}: ${problem}.`);
    oldNames.set(to, from);
  }
  for (const name of Object.keys(after))
    if (before[name] && !oldNames.has(name) && !renames.has(name) && !isReplaced(name))
      oldNames.set(name, name);
  const kept = new Set(oldNames.values());
  return [
    ...Object.entries(after).map(([name, value]) => {
      const oldName = oldNames.get(name);
      return { oldName: oldName ?? name, name, before: oldName ? before[oldName] : undefined, after: value };
    }),
    ...Object.entries(before)
      .filter(([name]) => !kept.has(name))
      .map(([name, value]) => ({ oldName: name, name, before: value })),
  ];
}

function pairFields(
  { name, before, after }: Pair<ContainerSnapshot>,
  steps: readonly Step[],
): Pair<FieldSnapshot>[] {
  if (!before || !after) return [];
  const prefix = `${name}.`;
  const renames = stepsOf(steps, 'renameField')
    .filter(({ renameField }) => renameField.startsWith(prefix))
    .map(({ renameField, to }): [string, string] => [renameField.slice(prefix.length), to]);
  const isReplaced = (field: string): boolean =>
    findStep(steps, 'dropField', prefix + field) !== undefined ||
    (before.fields[field]?.kind === 'children') !== (after.fields[field]?.kind === 'children');
  return [
    { oldName: 'id', name: 'id', before: before.id, after: after.id },
    ...pairUp(prefix, before.fields, after.fields, new Map(renames), isReplaced),
  ];
}

/** The pair for what was called `oldName`. */
export const formerly = <P extends Pair<unknown>>(pairs: readonly P[], oldName?: string): P | undefined =>
  pairs.find((pair) => pair.before && pair.oldName === oldName);

type Paired = Pair<ContainerSnapshot> & { readonly fields: readonly Pair<FieldSnapshot>[] };

/** What a container is called after the migration. A dropped one is not mistaken for another that takes its name. */
export function renamedContainer(containers: readonly Paired[], oldName: string): string {
  const container = formerly(containers, oldName);
  if (!container) return oldName;
  return container.after ? container.name : `${oldName}_dropped`;
}

/** What a dotted path from a container is called after the migration. */
export function renamedPath(
  containers: readonly Paired[],
  container: string | undefined,
  path: string,
): string {
  const [name = '', ...rest] = path.split('.');
  const fields = formerly(containers, container)?.fields ?? [];
  const field = formerly(fields, name);
  // What named a dropped field must not come to mean another that takes its name.
  const isTaken = field && !field.after && fields.some((other) => other.after && other.name === name);
  const head = isTaken ? `${name}_dropped` : (field?.name ?? name);
  return rest.length ? `${head}.${renamedPath(containers, field?.before?.to, rest.join('.'))}` : head;
}

/** Matches two snapshots container by container and field by field, following the renames among `steps`. */
export function compare(before: Snapshot, after: Snapshot, steps: readonly Step[]): ContainerChange[] {
  const renames = new Map(stepsOf(steps, 'renameContainer').map((step) => [step.renameContainer, step.to]));
  const isReplaced = (name: string): boolean => findStep(steps, 'dropContainer', name) !== undefined;
  const all = pairUp('', before, after, renames, isReplaced).map((pair) => ({
    ...pair,
    fields: pairFields(pair, steps),
  }));

  return all.map((container) => {
    const rename = (path: string): string => renamedPath(all, container.oldName, path);
    const renamed = (field: FieldSnapshot): FieldSnapshot => ({
      ...field,
      ...(field.to && { to: renamedContainer(all, field.to) }),
      ...(field.via && { via: renamedPath(all, field.to, field.via) }),
      ...(field.from && { from: field.from.map(rename) }),
    });
    const keysOf = (side: ContainerSnapshot | undefined, map: (name: string) => string): unknown =>
      [side?.unique, side?.indexes, [side?.label ?? []], [side?.search ?? []]].map((keys = []) =>
        keys.map((key) => key.map(map)),
      );
    return {
      ...container,
      fields: container.fields.map((field) => ({
        ...field,
        path: `${container.name}.${field.name}`,
        changed: Boolean(field.before && field.after && !sameValue(renamed(field.before), field.after)),
      })),
      reindexed: !sameValue(keysOf(container.before, rename), keysOf(container.after, String)),
    };
  });
}

/** Whether a change may lose something of a stored value, or leave one that the field no longer allows. */
export function isNarrowing(before: FieldSnapshot, after: FieldSnapshot, renamedTarget = before.to): boolean {
  if (after.kind === 'children') return false;
  if (after.from) return !before.from;
  if (!isSameType(before, after) && (after.type || before.encoded)) return true;
  const field = fieldFrom('', after);
  const holds = typeOf(field).holds?.(fieldFrom('', before), field) ?? before.kind === after.kind;
  return !holds || (after.to !== undefined && renamedTarget !== after.to);
}
