import { quote } from '../sql/sql.js';

export interface SourceColumn {
  readonly name: string;
  /** As declared, in small letters: `varchar(40)`. */
  readonly type: string;
  readonly notNull: boolean;
  /** The SQL of its default. */
  readonly default: string | null;
  /** The values of an enum. */
  readonly values?: readonly string[];
}

export interface SourceTable {
  readonly name: string;
  readonly columns: readonly SourceColumn[];
  readonly primaryKey: readonly string[];
  /** `to` is empty where the key points at the other table's primary key without naming it. */
  readonly foreignKeys: readonly {
    readonly columns: readonly string[];
    readonly table: string;
    readonly to: readonly string[];
  }[];
  readonly indexes: readonly { readonly columns: readonly string[]; readonly unique: boolean }[];
}

/** What a database says about itself. */
export interface Catalog {
  readonly tables: readonly SourceTable[];
  /** What a container has no place for: `the view Invoices`. */
  readonly others: readonly string[];
}

export const isBinary = ({ type }: SourceColumn): boolean => /blob|bytea|binary|^image/.test(type);

/** Selects the columns as `c0`, `c1`, …, since their own names may be anything. */
export function selectAll(table: SourceTable, columns: readonly SourceColumn[], postgres: boolean): string {
  // As they are, money would come with a currency sign, and char(n) with its padding.
  const cast = ({ type }: SourceColumn): string =>
    (postgres && ((/^money$/.test(type) && '::numeric') || (/^character\(\d+\)$/.test(type) && '::text'))) ||
    '';
  const selection = columns.map((column, index) => `${quote(column.name)}${cast(column)} AS c${index}`);
  return `SELECT ${selection.join(', ') || '1'} FROM ${quote(table.name)}`;
}
