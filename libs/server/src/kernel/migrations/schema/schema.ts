import type { TableShape } from '../../sql/table-shape.js';
import { type Layout, layoutsOf } from './layout.js';
import type { Snapshot } from './snapshot.js';

/** Containers and plain tables, as definitions state them or as a migration leaves them. */
export interface Schema {
  readonly snapshot: Snapshot;
  readonly tables?: readonly TableShape[];
}

export const EMPTY_SCHEMA: Schema = { snapshot: {} };

export const joinSchemas = (schemas: readonly Schema[]): Schema => ({
  snapshot: Object.assign({}, ...schemas.map(({ snapshot }) => snapshot)),
  tables: schemas.flatMap(({ tables = [] }) => tables),
});

/** Every table of a schema, the containers' too. */
export const layoutsIn = ({ snapshot, tables = [] }: Schema): Layout[] => [...layoutsOf(snapshot), ...tables];

const FLAGS = ['nullable', 'unique', 'cascade', 'setNull'];

/** A table without what says nothing, such as `nullable: false`, so that two that mean the same are equal. */
export function tidyTable({ indexes = [], foreignKeys = [], ...table }: TableShape): TableShape {
  const tidy = <T extends object>(part: T): T =>
    Object.fromEntries(
      Object.entries(part).filter(([key, value]) => (FLAGS.includes(key) ? value : (value ?? null) !== null)),
    ) as T;
  const columns = Object.entries(table.columns).map(([name, shape]) => [
    name,
    tidy({ ...shape, references: shape.references && tidy(shape.references) }),
  ]);
  return {
    name: table.name,
    columns: Object.fromEntries(columns),
    primaryKey: table.primaryKey,
    ...(indexes.length > 0 && { indexes: indexes.map(tidy) }),
    ...(foreignKeys.length > 0 && { foreignKeys: foreignKeys.map(tidy) }),
  };
}

export const tablesByName = ({ tables = [] }: Schema): Record<string, TableShape> =>
  Object.fromEntries(tables.map((table) => [table.name, tidyTable(table)]));
