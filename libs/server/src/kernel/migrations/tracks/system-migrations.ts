import type { Migration } from '../steps/migration.js';
import initial from './0001-initial.js';

/** Kontor's own track. A released migration never changes. */
export const SYSTEM_MIGRATIONS: readonly Migration[] = [initial];

/** What Kontor's first migration makes beside its containers. Its rows in released ledgers do not list them. */
export const FIRST_TABLES = initial.tables ?? [];

/** The first migration of a built-in feature whose table Kontor's first migration has made. It takes the table over. */
export const takeOver = (table: string): Migration => ({
  name: '0001-initial',
  steps: [{ createTable: table }],
  snapshot: {},
  tables: FIRST_TABLES.filter(({ name }) => name === table),
});
