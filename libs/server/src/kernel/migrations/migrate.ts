import { rm, writeFile } from 'node:fs/promises';
import type { Model } from '#core';
import type { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import { sql } from '../sql/sql.js';
import { busyTracks, runPending, verifyPresent } from './run-pending.js';
import { SchemaEditor } from './schema/schema-editor.js';
import type { Migration } from './steps/migration.js';
import { pendingIn, readLedger } from './tracks/ledger.js';
import { APPLICATION, type Extras, tracksOf } from './tracks/tracks.js';
import { verifyTracks } from './tracks/verify-tracks.js';

/** Copies an SQLite file that is about to be migrated, and gives the copy's name. */
async function backUp(database: Database, before: string): Promise<string | undefined> {
  if (database.location.kind !== 'sqlite') return undefined;
  const time = new Date().toISOString().replace(/\D/g, '');
  const file = `${database.location.file}.before-${before.replace(/[^\w-]/g, '_')}.${time}.backup`;
  // It holds password hashes, so it is for its owner alone.
  await writeFile(file, '', { mode: 0o600 })
    .then(() => database.exclusive(() => database.query(sql`VACUUM INTO ${file}`)))
    .catch(async (error: Error) => {
      await rm(file, { force: true });
      throw new StartupError(
        `Nothing was migrated, because the backup ${file} cannot be written: ${error.message}`,
      );
    });
  return file;
}

/** Runs the migrations that the database lacks, all or none, and refuses a database or definitions that do not fit them. */
export async function migrate(
  database: Database,
  model: Model,
  migrations: readonly Migration[],
  extras?: Extras,
): Promise<void> {
  const tracks = tracksOf(model, migrations, extras);
  verifyTracks(tracks);
  const known = await readLedger(database);
  const [first] = busyTracks(known ?? [], tracks);
  if (first) {
    const names = [
      first.name === APPLICATION ? undefined : first.name,
      pendingIn(known ?? [], first)[0]?.name,
    ];
    const backup = known && (await backUp(database, names.filter(Boolean).join('-')));
    await SchemaEditor.edit(database, (editor) => runPending(editor, model, tracks)).catch(
      async (error: unknown) => {
        // Nothing has changed, and a server that is restarted again and again must not fill the disk.
        if (backup) await rm(backup, { force: true });
        throw error;
      },
    );
  }
  const advice = ' Undo that change, or run "npx kontor restore <file>".';
  await verifyPresent(database, (await readLedger(database)) ?? [], advice);
}
