import { isObject, type Values } from '#core';
import { moves } from './compare-tables.js';
import { type ContainerChange, formerly, renamedPath } from './compare.js';
import type { MigrationContext } from './migration.js';

/** A container, or one field of it, under its old name. Without `to` it is gone. */
export interface Rename {
  readonly container: string;
  readonly field?: string;
  readonly to: string | undefined;
}

/** What one migration renames or drops. All happens at once, so two may swap their names. Ask by the old ones. */
export interface Renames {
  readonly list: readonly Rename[];
  /** A container's name from now on, or `undefined` where it is gone. */
  container(name: string): string | undefined;
  /** The same for a field, or for a path such as `customerId.country`. */
  field(container: string, path: string): string | undefined;
  /** A filter under the new names. One on a field that is gone is no longer valid, rather than wider. */
  filter(container: string, filter: Readonly<Values>): Values;
}

/** Runs inside the migration's transaction, once the feature's own migrations have run. */
export type OnRename = (renames: Renames, context: MigrationContext) => unknown;

export function renameInFilter(filter: unknown, rename: (path: string) => string): unknown {
  if (Array.isArray(filter)) return filter.map((part) => renameInFilter(part, rename));
  if (!isObject(filter)) return filter;
  return Object.fromEntries(
    Object.entries(filter).map(([key, value]) =>
      ['and', 'or', 'not'].includes(key) ? [key, renameInFilter(value, rename)] : [rename(key), value],
    ),
  );
}

export function renamesIn(changes: readonly ContainerChange[]): Renames {
  function remains(container: string | undefined, path: string): boolean {
    const change = formerly(changes, container);
    if (change && !change.after) return false;
    const [name, ...rest] = path.split('.');
    const field = formerly(change?.fields ?? [], name);
    return !field || (Boolean(field.after) && (!rest.length || remains(field.before?.to, rest.join('.'))));
  }
  return {
    list: changes.flatMap((change): Rename[] => [
      ...(moves(change) ? [{ container: change.oldName, to: change.after && change.name }] : []),
      ...change.fields.filter(moves).map(({ oldName, name, after }) => ({
        container: change.oldName,
        field: oldName,
        to: after && name,
      })),
    ]),
    container(name) {
      const change = formerly(changes, name);
      return change ? change.after && change.name : name;
    },
    field: (container, path) =>
      remains(container, path) ? renamedPath(changes, container, path) : undefined,
    filter: (container, filter) =>
      renameInFilter(filter, (path) => renamedPath(changes, container, path)) as Values,
  };
}
