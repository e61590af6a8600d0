import { existsSync } from 'node:fs';
import { mkdir, open, rename, rm, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { Database } from '../../kernel/database/database.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { readCatalog } from '../../kernel/introspection/naming.js';
import { readingFrom, type Source } from '../../kernel/introspection/source.js';
import { LEDGER_TABLE, type LedgerEntry } from '../../kernel/migrations/tracks/ledger.js';
import { layoutsAfter } from '../../kernel/migrations/tracks/holdings.js';
import { SchemaEditor } from '../../kernel/migrations/schema/schema-editor.js';
import { clone, ledgerOf } from '../copy/clone.js';
import type { Report } from '../copy/load-tables.js';

// A backup of either database is one SQLite file, which is itself a Kontor database.

/** Copies an SQLite database page by page, in one step, so that writers cannot make it start again. */
export async function copyPages(from: string, to: string): Promise<void> {
  const { default: Sqlite } = await import('better-sqlite3');
  const database = new Sqlite(from, { readonly: true });
  try {
    await database.backup(to, { progress: () => 2 ** 31 - 1 });
  } finally {
    database.close();
  }
}

export async function cloneInto(
  url: string,
  source: Source,
  ledger: readonly LedgerEntry[],
  report: Report,
): Promise<void> {
  const database = await Database.open(url);
  await SchemaEditor.edit(database, (editor) => clone(source, ledger, editor, report)).finally(() =>
    database.close(),
  );
}

/** Leaves a file that is whole by itself, with no journal beside it, and on the disk. */
async function seal(file: string): Promise<void> {
  const { default: Sqlite } = await import('better-sqlite3');
  new Sqlite(file).exec('PRAGMA journal_mode = DELETE').close();
  const handle = await open(file, 'r+');
  await handle.sync().finally(() => handle.close());
}

async function reportOtherTables(
  source: Source,
  ledger: readonly LedgerEntry[],
  report: Report,
): Promise<void> {
  const known = [...layoutsAfter(ledger), LEDGER_TABLE].map(({ name }) => name);
  const others = (await readCatalog(source)).tables
    .map(({ name }) => name)
    .filter((name) => !known.includes(name));
  if (others.length)
    report(`Not in the backup, as no migration has made them: ${others.join(', ')}. Use pg_dump for those.`);
}

/** Writes the database, as it is at one moment, to a new file. Servers go on reading and writing meanwhile. */
export function backUp(url: string, file: string, report: Report): Promise<void> {
  return readingFrom(url, 'No backup was written.', async (source) => {
    const ledger = await ledgerOf(source);
    if (!ledger) throw new StartupError(`${source.location.description} holds no Kontor application.`);
    if (existsSync(file)) throw new StartupError(`${file} exists already.`);
    // Under its own name a backup is always complete.
    const partial = `${file}.${process.pid}.partial`;
    await mkdir(dirname(file), { recursive: true });
    // It holds password hashes, so it is for its owner alone.
    await writeFile(partial, '', { mode: 0o600 });
    try {
      if (source.location.kind === 'sqlite') await copyPages(source.location.file, partial);
      else {
        await cloneInto(`sqlite:${partial}`, source, ledger, report);
        await reportOtherTables(source, ledger, report);
      }
      await seal(partial);
      await rename(partial, file);
    } finally {
      for (const ending of ['', '-wal', '-shm']) await rm(partial + ending, { force: true });
    }
  });
}
