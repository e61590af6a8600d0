import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { parseDatabaseUrl } from '../../kernel/database/database-url.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { readingFrom } from '../../kernel/introspection/source.js';
import { pendingIn } from '../../kernel/migrations/tracks/ledger.js';
import type { Migration } from '../../kernel/migrations/steps/migration.js';
import { SYSTEM_MIGRATIONS } from '../../kernel/migrations/tracks/system-migrations.js';
import { APPLICATION, type FeatureData, KONTOR } from '../../kernel/migrations/tracks/tracks.js';
import { ledgerOf } from '../copy/clone.js';
import type { Report } from '../copy/load-tables.js';
import { backUp, cloneInto, copyPages } from './backup.js';

/** Whether the database holds an application. Tables of something else in an SQLite file would be overwritten. */
function isInUse(url: string): Promise<boolean> {
  return readingFrom(url, 'The database is in the way.', async (target) => {
    if (await ledgerOf(target)) return true;
    if (target.location.kind === 'sqlite' && (await target.all('SELECT 1 FROM sqlite_master')).length)
      throw new StartupError(
        `${target.location.description} holds something other than a Kontor application.`,
      );
    return false;
  });
}

/**
 * Replaces the database with a backup, all or nothing. What it held is first backed up to `keepIn`.
 * An older backup is migrated at the next start.
 */
export function restore(
  url: string,
  file: string,
  migrations: readonly Migration[],
  keepIn: string,
  report: Report,
  features: readonly FeatureData[] = [],
): Promise<void> {
  const target = parseDatabaseUrl(url);
  return readingFrom(`sqlite:${file}`, 'Nothing was restored.', async (source) => {
    if (source.location.description === target.description)
      throw new StartupError(`${file} is the database itself.`);
    const [check] = await source.all('PRAGMA quick_check(1)');
    if (check?.quick_check !== 'ok') throw new StartupError(`${file} is damaged.`);
    const ledger = await ledgerOf(source);
    if (!ledger) throw new StartupError(`${file} is not a backup of a Kontor application.`);
    const tracks = [
      { name: KONTOR, migrations: SYSTEM_MIGRATIONS },
      ...features,
      { name: APPLICATION, migrations },
    ];
    for (const { name, migrations = [] } of tracks) pendingIn(ledger, { name, migrations });

    if ((target.kind === 'postgres' || existsSync(target.file)) && (await isInUse(url))) {
      await backUp(url, keepIn, () => undefined);
      report(`What the database held until now is kept in ${keepIn}.`);
    }
    if (target.kind === 'postgres') return cloneInto(url, source, ledger, report);
    await mkdir(dirname(target.file), { recursive: true });
    await copyPages(file, target.file);
  });
}
