import type { Values } from '#core';
import type { TableShape } from '../../sql/table-shape.js';
import type { Snapshot } from '../schema/snapshot.js';

/** A value for the existing records, or a function that makes one from each record as it was before. */
export type Fill = string | number | boolean | object | ((record: Readonly<Values>) => unknown);

export interface Conversion {
  /** For the records where it is empty. */
  readonly fill?: Fill;
  /** Lets text be cut, numbers be rounded and times be dropped. */
  readonly allowDataLoss?: boolean;
  /** Replaces a value that cannot be converted. Without it such a value stops the migration. */
  readonly otherwise?: Fill | null;
}

/** The database inside a migration's transaction, below access rules, hooks and history. */
export interface MigrationContext {
  readonly dialect: 'sqlite' | 'postgres';
  /** Runs one statement, with a `?` for each parameter. Values come and go as the database stores them. */
  query<R = Values>(text: string, params?: readonly unknown[]): Promise<R[]>;
  /** The rows of a table or a container in the order of their keys, with the same values on both databases. */
  rows(table: string): AsyncIterable<Values>;
  insert(table: string, rows: readonly Readonly<Values>[]): Promise<void>;
  /** Each row holds its primary key, and the columns to change. */
  update(table: string, rows: readonly Readonly<Values>[]): Promise<void>;
}

/** A step of one's own. It runs once all that is new is there, and before anything is dropped. */
export type Script = (
  | { readonly sql: string | Readonly<Record<MigrationContext['dialect'], string>> }
  | { readonly run: (context: MigrationContext) => unknown }
) & {
  /** Runs it first, on the tables as the previous migration left them. */
  readonly when?: 'before';
};

/** A field is written `container.field` and a column `table.column`, with the first name as it is after the migration. */
export type Step =
  | { readonly createContainer: string }
  | { readonly renameContainer: string; readonly to: string }
  | { readonly dropContainer: string; readonly allowDataLoss?: boolean }
  | { readonly addField: string; readonly fill?: Fill }
  | { readonly renameField: string; readonly to: string }
  | ({ readonly changeField: string } & Conversion)
  | { readonly dropField: string; readonly allowDataLoss?: boolean }
  /** The keys and indexes of a container or a table, or the label or search fields, become those of the snapshot. */
  | { readonly changeIndexes: string }
  /** Runs a formula that has changed on every record. */
  | { readonly recompute: string }
  | { readonly createTable: string }
  | { readonly renameTable: string; readonly to: string }
  | { readonly dropTable: string; readonly allowDataLoss?: boolean }
  | { readonly addColumn: string; readonly fill?: Fill }
  | { readonly renameColumn: string; readonly to: string }
  | ({ readonly changeColumn: string } & Conversion)
  | { readonly dropColumn: string; readonly allowDataLoss?: boolean }
  | Script;

export type StepKind = keyof { [S in Exclude<Step, Script> as Exclude<keyof S, 'to' | keyof Conversion>]: S };
export type StepOf<K extends StepKind> = Extract<Step, Record<K, string>>;

/** One change of the schema, for both databases. */
export interface Migration {
  readonly name: string;
  /** Migrations of other tracks that must have run first: `{ application: '0003-create-orders' }`. */
  readonly after?: Readonly<Record<string, string>>;
  /** What happens. Together they lead from the previous snapshot to this one; only `sql` and `run` have an order. */
  readonly steps: readonly Step[];
  readonly snapshot: Snapshot;
  /** All the plain tables of its track, as the steps leave them. */
  readonly tables?: readonly TableShape[];
}

/** Defines a migration. `nx g kontor:migration <name>` writes these. */
export const defineMigration = (migration: Migration): Migration => migration;

export const isScript = (step: Step): step is Script => 'sql' in step || 'run' in step;

export const stepsOf = <K extends StepKind>(steps: readonly Step[], kind: K): StepOf<K>[] =>
  steps.filter((step): step is StepOf<K> => kind in step);

export const findStep = <K extends StepKind>(
  steps: readonly Step[],
  kind: K,
  subject: string,
): StepOf<K> | undefined => stepsOf(steps, kind).find((step) => step[kind] === subject);
