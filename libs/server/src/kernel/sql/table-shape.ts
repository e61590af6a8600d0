import type { ColumnType } from './column-types.js';

/** What becomes of a row when the row that it refers to is deleted. With neither, that deletion is refused. */
interface OnDelete {
  /** It is deleted too. */
  readonly cascade?: boolean;
  /** Its reference is emptied. */
  readonly setNull?: boolean;
}

/** A column of a table. `column.text()` and its siblings make these. */
export interface ColumnShape {
  readonly type: ColumnType;
  readonly nullable?: boolean;
  /** The digits of a decimal: up to 18 in all, and how many of them follow the point. */
  readonly precision?: number;
  readonly scale?: number;
  /** For an insert that leaves the column out, and for the rows that exist when it is added. A timestamp also takes `'now'`. */
  readonly default?: string | number | boolean | object;
  /** A foreign key to a table or a container: to its `id`, unless `column` names another unique one. */
  readonly references?: OnDelete & { readonly table: string; readonly column?: string };
}

/** `columns` hold the values of the columns `to` in `table`. */
export interface ForeignKey extends OnDelete {
  readonly columns: readonly string[];
  readonly table: string;
  readonly to: readonly string[];
}

/** A table, in terms that mean the same on both databases. */
export interface TableShape {
  readonly name: string;
  readonly columns: Readonly<Record<string, ColumnShape>>;
  readonly primaryKey: readonly string[];
  readonly indexes?: readonly { readonly columns: readonly string[]; readonly unique?: boolean }[];
  /** Foreign keys of several columns. One of a single column is that column's `references`. */
  readonly foreignKeys?: readonly ForeignKey[];
}

/** All of a table's foreign keys, however they were stated. */
export function foreignKeysOf({ columns, foreignKeys = [] }: TableShape): ForeignKey[] {
  const single = Object.entries(columns).flatMap(([name, { references }]) =>
    references ? [{ ...references, columns: [name], to: [references.column ?? 'id'] }] : [],
  );
  return [...single, ...foreignKeys].map(({ columns, table, to, cascade, setNull }) => ({
    columns,
    table,
    to,
    ...(cascade && { cascade }),
    ...(setNull && { setNull }),
  }));
}

/** The table with other foreign keys in place of its own. */
export function withForeignKeys<T extends TableShape>(table: T, foreignKeys: readonly ForeignKey[]): T {
  const columns = Object.entries(table.columns).map(([name, { references, ...shape }]) => [name, shape]);
  return { ...table, columns: Object.fromEntries(columns), foreignKeys };
}

/** The words after `ON DELETE`. */
export function onDeleteOf({ cascade, setNull }: OnDelete): string {
  if (cascade) return 'CASCADE';
  return setNull ? 'SET NULL' : 'NO ACTION';
}
