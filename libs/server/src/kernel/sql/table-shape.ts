import type { ColumnType } from '#core';

export interface ColumnShape {
  readonly type: ColumnType | 'serial';
  readonly nullable?: boolean;
  readonly precision?: number;
  readonly scale?: number;
  /** A foreign key to that table's `id`. */
  readonly references?: { readonly table: string; readonly cascade?: boolean };
}

/** What each type of column is in each database. */
export const SQL_TYPES: Readonly<Record<ColumnShape['type'], { sqlite: string; postgres: string }>> = {
  // An id that counts up.
  serial: { sqlite: 'integer', postgres: 'bigint' },
  integer: { sqlite: 'integer', postgres: 'bigint' },
  // SQLite counts in units of the last digit.
  decimal: { sqlite: 'integer', postgres: 'numeric' },
  // PostgreSQL collates it as "C", which orders as SQLite does.
  text: { sqlite: 'text', postgres: 'text' },
  boolean: { sqlite: 'integer', postgres: 'boolean' },
  // SQLite holds these two in ISO 8601.
  date: { sqlite: 'text', postgres: 'date' },
  timestamp: { sqlite: 'text', postgres: 'timestamptz' },
};

/** A required column of each type that needs no size. Spread one to say more: `{ ...COLUMN.text, nullable: true }`. */
export const COLUMN = {
  serial: { type: 'serial' },
  integer: { type: 'integer' },
  text: { type: 'text' },
  boolean: { type: 'boolean' },
  date: { type: 'date' },
  timestamp: { type: 'timestamp' },
} as const satisfies Record<string, ColumnShape>;

/** A table, in terms that mean the same on both databases. */
export interface TableShape {
  readonly name: string;
  readonly columns: Readonly<Record<string, ColumnShape>>;
  readonly primaryKey: readonly string[];
  readonly indexes?: readonly { readonly columns: readonly string[]; readonly unique?: boolean }[];
}
