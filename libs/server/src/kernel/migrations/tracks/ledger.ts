import { sameValue } from '#core';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { column } from '../../sql/column-types.js';
import type { Row } from '../../sql/dialect.js';
import { raw, sql } from '../../sql/sql.js';
import type { TableShape } from '../../sql/table-shape.js';
import { type Schema, tablesByName } from '../schema/schema.js';
import type { Changes } from '../steps/compare-tables.js';
import type { Migration } from '../steps/migration.js';
import { FIRST_TABLES } from './system-migrations.js';
import { generatorFor, KONTOR, ownerOf, type Track } from './tracks.js';

/** The migrations that have run, each with the snapshot that it had then. */
export const LEDGER_TABLE: TableShape = {
  name: 'kontor_migrations',
  columns: {
    track: column.text(),
    position: column.integer(),
    name: column.text(),
    // JSON of the containers by name. The keys `$tables` and `$missed`, which name none, hold the rest of an entry.
    snapshot: column.text(),
    appliedAt: column.timestamp(),
  },
  primaryKey: ['track', 'position'],
};

export interface LedgerEntry extends Schema {
  readonly track: string;
  readonly position: number;
  readonly name: string;
  /** On the last entry of a feature that is taken out: the renames and drops since, which it must hear of. */
  readonly missed?: readonly Changes[];
}

export const LEDGER_QUERY =
  'SELECT track, position, name, snapshot FROM kontor_migrations ORDER BY position, track';

export function entryFrom(row: Row): LedgerEntry {
  const { $tables, $missed, ...snapshot } = JSON.parse(String(row.snapshot));
  return {
    track: String(row.track),
    position: Number(row.position),
    name: String(row.name),
    snapshot,
    tables: $tables ?? (row.track === KONTOR ? FIRST_TABLES : []),
    missed: $missed,
  };
}

/** Nothing, where the database has never been migrated. */
export async function readLedger(database: Database): Promise<LedgerEntry[] | undefined> {
  const [exists] = await database.query(
    database.dialect.name === 'sqlite'
      ? sql`SELECT 1 FROM sqlite_master WHERE name = ${LEDGER_TABLE.name}`
      : sql`SELECT 1 WHERE to_regclass(${LEDGER_TABLE.name}) IS NOT NULL`,
  );
  return exists && (await database.query(raw(LEDGER_QUERY))).map(entryFrom);
}

/** Writes an entry, or what has been added to one that is there. */
export async function enter(database: Database, entry: LedgerEntry): Promise<void> {
  const { track, position, name, snapshot, tables, missed } = entry;
  const json = JSON.stringify({
    ...snapshot,
    $tables: tables?.length ? tables : undefined,
    $missed: missed?.length ? missed : undefined,
  });
  await database.query(
    sql`INSERT INTO kontor_migrations (track, position, name, snapshot, "appliedAt")
      VALUES (${track}, ${position}, ${name}, ${json}, ${new Date().toISOString()})
      ON CONFLICT (track, position) DO UPDATE SET snapshot = excluded.snapshot`,
  );
}

/** The migrations that have not run. Throws unless those that have are the first of the list, unchanged. */
export function pendingIn(
  ledger: readonly LedgerEntry[],
  track: Pick<Track, 'name' | 'migrations'>,
): Migration[] {
  const { migrations } = track;
  const applied = ledger.filter((entry) => entry.track === track.name);
  const owner = ownerOf(track.name);
  applied.forEach((entry, position) => {
    const { name } = entry;
    const known = migrations[position];
    if (!migrations.some((migration) => migration.name === name))
      throw new StartupError(
        `The database is from a newer version of ${owner}: it has run the migration ${name}, which this version lacks. Run that version, or bring back an older backup with "npx kontor restore <file>".`,
      );
    if (known?.name !== name)
      throw new StartupError(
        `The database has run ${name}, but not ${known?.name} before it. Take ${known?.name} out, and write it again with ${generatorFor(track.name)}.`,
      );
    if (!sameValue([known.snapshot, tablesByName(known)], [entry.snapshot, tablesByName(entry)]))
      throw new StartupError(
        `The migration ${name} of ${owner} was edited after this database ran it. Undo the edit, and make the change with ${generatorFor(track.name)}.`,
      );
  });
  return migrations.slice(applied.length);
}
