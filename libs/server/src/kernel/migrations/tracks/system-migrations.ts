import { HISTORY_TABLE } from '../../history/history.table.js';
import { COUNTERS_TABLE } from '../../records/counters.table.js';
import { AUTH_TABLES } from '../../sign-in/auth.tables.js';
import type { TableShape } from '../../sql/table-shape.js';
import initial from './0001-initial.js';
import { DESK_TABLES } from './desk.tables.js';
import type { Migration } from '../steps/migration.js';

export interface SystemMigration extends Migration {
  /** The tables that it creates and that are not containers. */
  readonly tables?: readonly TableShape[];
}

/** Kontor's own track. A released migration never changes, and neither do the shapes of its tables. */
export const SYSTEM_MIGRATIONS: readonly SystemMigration[] = [
  { ...initial, tables: [HISTORY_TABLE, COUNTERS_TABLE, ...DESK_TABLES, ...AUTH_TABLES] },
];
