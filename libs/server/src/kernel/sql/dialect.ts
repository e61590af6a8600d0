import type { QueryRunner } from 'typeorm';
import type { Sql } from './sql.js';
import type { ColumnShape } from './table-shape.js';

export type Row = Record<string, unknown>;
export type Query = (statement: Sql) => Promise<Row[]>;

/** What a statement of the application's gave. */
export interface Outcome {
  /** From SQLite every integer is a `bigint`, since a decimal may need all of its 64 bits. */
  readonly rows: Row[];
  /** How many rows a write changed. */
  readonly affected: number;
  /** From SQLite, whose values do not tell their type: the result's columns that come straight from a table. */
  readonly origins?: readonly { readonly name: string; readonly table: string; readonly column: string }[];
}

/** Runs one statement of the application's, with the database's own placeholders. A failure leaves its transaction usable. */
export type Execute = (statement: Sql) => Promise<Outcome>;

/** One connection: for Kontor's own statements, and for the application's. */
export interface Connection {
  readonly query: Query;
  readonly execute: Execute;
}

/** The SQL that SQLite and PostgreSQL spell differently. */
export interface Dialect {
  readonly name: 'sqlite' | 'postgres';
  encodeBoolean(value: boolean): unknown;
  encodeDecimal(value: string): unknown;
  decodeDecimal(stored: string, scale: number): string;
  /** A parameter whose type the database could not infer. */
  typed(value: unknown, type: ColumnShape['type']): Sql;
  /** `expression` is one of any number of values. */
  isIn(expression: Sql, values: readonly unknown[]): Sql;
  contains(expression: Sql, text: string): Sql;
  startsWith(expression: Sql, text: string): Sql;
  /** The ids of the rows whose search columns contain `text`, where a separate index can give them. */
  searchIndex(table: string, text: string): Sql | undefined;
  /** Marks a row rule. It tends to let many rows through, so the caller's own conditions should choose the index. */
  broad(condition: Sql): Sql;
  /** An exact sum as text, and the way to read it. */
  sum(expression: Sql): Sql;
  decodeSum(stored: string | null, scale: number): string;
  /** The date part of a timestamp in a zone, or a date, as ISO text. */
  dateText(expression: Sql, timeZone?: string): Sql;
  /** Ends a SELECT that must keep others from changing its rows; absent where writers take turns anyway. */
  readonly rowLock: Sql | undefined;
  /** Makes transactions that name the same lock take turns. */
  lock(query: Query, name: string): Promise<void>;
  /** Takes `count` new ids for a table, all above `above` and never given before. */
  nextIds(query: Query, table: string, count: number, above: number, serial?: string): Promise<number[]>;
  /** Selects a row for each foreign key to a table. */
  foreignKeysTo(table: string): Sql;
  /** What kind of fault an error from the driver is, if it is a known one. */
  classify(error: unknown): 'unique' | 'reference' | 'tooLarge' | 'unavailable' | undefined;
}

/** The connections to one database. */
export interface Driver {
  readonly dialect: Dialect;
  /** Reads what is committed. */
  readonly read: Query;
  /** The same for a statement that is expected to be slow. */
  readonly readAside: Query;
  /** The same for a statement of the application's. */
  readonly execute: Execute;
  /** Reads one consistent result in portions, without stalling other requests. */
  stream(statement: Sql): AsyncIterable<Row[]>;
  /** Runs `work` atomically, and again if a deadlock undid it. Resolves once it is durable. */
  transact<T>(work: (connection: Connection) => Promise<T>): Promise<T>;
  /** Lends a connection that may change the schema. It is in no transaction, and `runner` uses it too. */
  exclusive<T>(work: (runner: QueryRunner, connection: Connection) => Promise<T>): Promise<T>;
  /** Tells the other server processes, when the transaction commits. */
  broadcast(query: Query, message: string): Promise<void>;
  /** Hears the other processes' broadcasts. `undefined` says that some may have been missed. */
  listen(listener: (message: string | undefined) => void): Promise<void>;
  close(): Promise<void>;
}

/** The driver's own code for an error, whether or not TypeORM wrapped it. */
export function codeOf(error: unknown): string {
  const { code, driverError } = (error ?? {}) as { code?: unknown; driverError?: unknown };
  return driverError ? codeOf(driverError) : String(code ?? '');
}
