export interface ColumnShape {
  /**
   * | type | SQLite | PostgreSQL |
   * | --- | --- | --- |
   * | `serial` | INTEGER PRIMARY KEY AUTOINCREMENT | bigint, generated |
   * | `integer` | INTEGER | bigint |
   * | `decimal` | INTEGER, in units of the last digit | numeric |
   * | `text` | TEXT | text COLLATE "C", which orders as SQLite does |
   * | `boolean` | INTEGER | boolean |
   * | `date`, `timestamp` | TEXT, ISO 8601 | date, timestamptz |
   */
  readonly type: 'serial' | 'integer' | 'decimal' | 'text' | 'boolean' | 'date' | 'timestamp';
  readonly nullable?: boolean;
  readonly precision?: number;
  readonly scale?: number;
  /** A foreign key to that table's `id`. */
  readonly references?: { readonly table: string; readonly cascade?: boolean };
}

/** A table, in terms that mean the same on both databases. */
export interface TableShape {
  readonly name: string;
  readonly columns: Readonly<Record<string, ColumnShape>>;
  readonly primaryKey: readonly string[];
  readonly indexes?: readonly { readonly columns: readonly string[]; readonly unique?: boolean }[];
}
