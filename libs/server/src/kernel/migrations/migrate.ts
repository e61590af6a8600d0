import { rm, writeFile } from 'node:fs/promises';
import { type Model, sameValue } from '#core';
import type { Database } from '../database/database.js';
import { StartupError } from '../errors/startup-error.js';
import { quote, raw, sql } from '../sql/sql.js';
import { applyMigration } from './apply/apply-migration.js';
import { attach, attachmentsOf } from './schema/attachments.js';
import { compare } from './steps/compare.js';
import { type Layout, layoutsOf } from './schema/layout.js';
import { enter, LEDGER_TABLE, type LedgerEntry, pendingIn, readLedger, type Track } from './tracks/ledger.js';
import type { Migration } from './steps/migration.js';
import { recompute } from './apply/recompute.js';
import { describeStep, requiredSteps } from './steps/required-steps.js';
import { SchemaEditor } from './schema/schema-editor.js';
import { snapshotOf } from './schema/snapshot.js';
import { SYSTEM_MIGRATIONS, type SystemMigration } from './tracks/system-migrations.js';

/** The tables of a database that has run these migrations, other than the ledger itself. */
export function layoutsAfter(ledger: readonly LedgerEntry[]): Layout[] {
  const last = (track: Track): Layout[] =>
    layoutsOf(ledger.findLast((entry) => entry.track === track)?.snapshot ?? {});
  const pending = pendingIn(ledger, 'kontor', SYSTEM_MIGRATIONS);
  const tables = SYSTEM_MIGRATIONS.flatMap((migration) =>
    pending.includes(migration) ? [] : (migration.tables ?? []),
  );
  return [...last('application'), ...last('kontor'), ...tables];
}

function verifyDefinitions(model: Model, migrations: readonly Migration[]): void {
  const twice = migrations.find(
    ({ name }, index) => migrations.findIndex((other) => other.name === name) < index,
  );
  if (twice) throw new StartupError(`Two migrations are called ${twice.name}.`);
  const [last, defined] = [migrations.at(-1)?.snapshot ?? {}, snapshotOf(model)];
  if (sameValue(last, defined)) return;
  const steps = requiredSteps(compare(last, defined, [])).map(({ step }) => describeStep(step));
  const shown = steps.length > 3 ? [...steps.slice(0, 3), `${steps.length - 3} more`] : steps;
  throw new StartupError(
    `The definitions differ from the last migration (${shown.join(', ')}). Run "npx nx g kontor:migration <name>".`,
  );
}

/** Finds a table or a column that was removed behind the migrations' back. */
async function verifyTables(database: Database): Promise<void> {
  for (const { name, columns } of layoutsAfter((await readLedger(database)) ?? [])) {
    const selection = Object.keys(columns).map((column) => `${quote(name)}.${quote(column)}`);
    await database
      .query(raw(`SELECT ${selection.join()} FROM ${quote(name)} LIMIT 0`))
      .catch((error: Error) => {
        throw new StartupError(
          `The table ${name} is not as its migrations left it (${error.message}). Undo that change, or run "npx kontor restore <file>".`,
        );
      });
  }
}

async function runTrack(
  editor: SchemaEditor,
  model: Model,
  ledger: readonly LedgerEntry[],
  track: Track,
  migrations: readonly SystemMigration[],
): Promise<void> {
  const { database } = editor;
  let stale: string[] = [];
  for (const migration of pendingIn(ledger, track, migrations)) {
    const { name, tables = [] } = migration;
    const position = migrations.indexOf(migration);
    try {
      stale = await applyMigration(editor, model, migrations[position - 1]?.snapshot ?? {}, migration, stale);
      for (const table of tables) await editor.createTable(table);
      await attach(database, await attachmentsOf(database, tables));
      // Formulas are code, and only today's are at hand. They fit the tables once the last migration has run.
      if (position === migrations.length - 1) await recompute(database, model, stale);
      await enter(database, track, position, migration);
    } catch (error) {
      const reason = (error as Error).message;
      throw new StartupError(`The migration ${name} failed, and the database is as it was. ${reason}`, {
        cause: error,
      });
    }
  }
}

/** Runs the migrations that the database lacks, inside a change of the schema. */
export async function runPending(
  editor: SchemaEditor,
  model: Model,
  migrations: readonly Migration[],
): Promise<void> {
  // Read only now: another process may have migrated while this one waited for its turn.
  const ledger = await readLedger(editor.database);
  if (!ledger) await editor.createTable(LEDGER_TABLE);
  await runTrack(editor, model, ledger ?? [], 'kontor', SYSTEM_MIGRATIONS);
  await runTrack(editor, model, ledger ?? [], 'application', migrations);
}

/** Copies an SQLite file that is about to be migrated, and gives the copy's name. */
async function backUp(database: Database, before: Migration): Promise<string | undefined> {
  if (database.location.kind !== 'sqlite') return undefined;
  const time = new Date().toISOString().replace(/\D/g, '');
  const file = `${database.location.file}.before-${before.name.replace(/[^\w-]/g, '_')}.${time}.backup`;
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
): Promise<void> {
  verifyDefinitions(model, migrations);
  const known = await readLedger(database);
  const [first] = [
    ...pendingIn(known ?? [], 'kontor', SYSTEM_MIGRATIONS),
    ...pendingIn(known ?? [], 'application', migrations),
  ];
  if (first) {
    const backup = known && (await backUp(database, first));
    await SchemaEditor.edit(database, (editor) => runPending(editor, model, migrations)).catch(
      async (error: unknown) => {
        // Nothing has changed, and a server that is restarted again and again must not fill the disk.
        if (backup) await rm(backup, { force: true });
        throw error;
      },
    );
  }
  await verifyTables(database);
}
