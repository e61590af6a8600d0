import { sameValue } from '#core';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import type { Row } from '../../sql/dialect.js';
import { raw, sql } from '../../sql/sql.js';
import type { TableShape } from '../../sql/table-shape.js';
import type { Migration } from '../steps/migration.js';
import type { Snapshot } from '../schema/snapshot.js';

/** Kontor's own tables and the application's migrate apart, so that an upgrade of Kontor needs no new file. */
export type Track = 'kontor' | 'application';

/** The migrations that have run, each with the snapshot that it had then. */
export const LEDGER_TABLE: TableShape = {
  name: 'kontor_migrations',
  columns: {
    track: { type: 'text' },
    position: { type: 'integer' },
    name: { type: 'text' },
    snapshot: { type: 'text' },
    appliedAt: { type: 'timestamp' },
  },
  primaryKey: ['track', 'position'],
};

export interface LedgerEntry {
  readonly track: Track;
  readonly name: string;
  readonly snapshot: Snapshot;
}

export const LEDGER_QUERY = 'SELECT track, name, snapshot FROM kontor_migrations ORDER BY position';
export const entryFrom = (row: Row): LedgerEntry =>
  ({ ...row, snapshot: JSON.parse(String(row.snapshot)) }) as LedgerEntry;

/** Nothing, where the database has never been migrated. */
export async function readLedger(database: Database): Promise<LedgerEntry[] | undefined> {
  const [exists] = await database.query(
    database.dialect.name === 'sqlite'
      ? sql`SELECT 1 FROM sqlite_master WHERE name = ${LEDGER_TABLE.name}`
      : sql`SELECT 1 WHERE to_regclass(${LEDGER_TABLE.name}) IS NOT NULL`,
  );
  return exists && (await database.query(raw(LEDGER_QUERY))).map(entryFrom);
}

export async function enter(
  database: Database,
  track: Track,
  position: number,
  migration: Migration,
): Promise<void> {
  await database.query(
    sql`INSERT INTO kontor_migrations (track, position, name, snapshot, "appliedAt")
      VALUES (${track}, ${position}, ${migration.name}, ${JSON.stringify(migration.snapshot)}, ${new Date().toISOString()})`,
  );
}

/** The migrations that have not run. Throws unless those that have are the first of the list, unchanged. */
export function pendingIn<M extends Migration>(
  ledger: readonly LedgerEntry[],
  track: Track,
  migrations: readonly M[],
): M[] {
  const applied = ledger.filter((entry) => entry.track === track);
  const owner = track === 'kontor' ? 'Kontor' : 'the application';
  applied.forEach(({ name, snapshot }, position) => {
    const known = migrations[position];
    if (!migrations.some((migration) => migration.name === name))
      throw new StartupError(
        `The database is from a newer version of ${owner}: it has run the migration ${name}, which this version lacks. Run that version, or bring back an older backup with "npx kontor restore <file>".`,
      );
    if (known?.name !== name)
      throw new StartupError(
        `The database has run ${name}, but not ${known?.name} before it. Take ${known?.name} out, and write it again with "npx nx g kontor:migration <name>".`,
      );
    if (!sameValue(known.snapshot, snapshot))
      throw new StartupError(
        `The migration ${name} of ${owner} was edited after this database ran it. Undo the edit, and make the change with "npx nx g kontor:migration <name>".`,
      );
  });
  return migrations.slice(applied.length);
}
