import type { Model } from '#core';
import { parseDatabaseUrl } from '../../kernel/database/database-url.js';
import { Database } from '../../kernel/database/database.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import type { KontorOptions } from '../../kernel/features/options.js';
import { readingFrom, type Source } from '../../kernel/introspection/source.js';
import { type HeldLayout, layoutsAfter } from '../../kernel/migrations/tracks/holdings.js';
import { pendingIn, readLedger } from '../../kernel/migrations/tracks/ledger.js';
import { migrate } from '../../kernel/migrations/migrate.js';
import { runPending } from '../../kernel/migrations/run-pending.js';
import { recompute } from '../../kernel/migrations/apply/recompute.js';
import { SchemaEditor } from '../../kernel/migrations/schema/schema-editor.js';
import { isBuiltIn, modelOf, type Track, tracksOf } from '../../kernel/migrations/tracks/tracks.js';
import { quote, raw } from '../../kernel/sql/sql.js';
import { clone, ledgerOf } from './clone.js';
import { foreignLoads } from './foreign-loads.js';
import { countRows, loadTables, type Report } from './load-tables.js';

/** The first start makes one administrator, whom the source's users replace. Any more were made by somebody. */
async function verifyNoUserIsLost(database: Database, source: Source): Promise<void> {
  const statement = 'SELECT username FROM kontor_users';
  const coming = new Set((await source.all(statement)).map(({ username }) => username));
  const present = await database.query<{ username: string }>(raw(statement));
  const lost = present.find(({ username }) => !coming.has(username));
  if (lost && present.length > 1)
    throw new StartupError(
      `The target is not empty: it has the user ${lost.username}, whom the source lacks.`,
    );
}

async function verifyEmpty(editor: SchemaEditor, layouts: readonly HeldLayout[]): Promise<void> {
  const { database } = editor;
  for (const { name } of layouts.filter(({ track }) => !isBuiltIn(track))) {
    // A running server must not add a record between this look and the copy.
    if (database.dialect.name === 'postgres') await editor.run(`LOCK TABLE ${quote(name)}`);
    if (await countRows(database, name))
      throw new StartupError(`The target is not empty: ${name} has records.`);
  }
}

/** @param isNew the target was made for this copy, so it holds only what its migrations have put there */
async function fill(
  editor: SchemaEditor,
  source: Source,
  model: Model,
  tracks: readonly Track[],
  isNew: boolean,
  report: Report,
): Promise<number> {
  const { database } = editor;
  const layouts = layoutsAfter((await readLedger(database)) ?? []);
  const ledger = await ledgerOf(source);
  if (ledger) {
    if (!isNew) await verifyEmpty(editor, layouts);
    for (const track of tracks) pendingIn(ledger, track);
    await verifyNoUserIsLost(database, source);
    const total = await clone(source, ledger, editor, report);
    // The source may be some migrations behind.
    await runPending(editor, model, tracks);
    return total;
  }
  // A database that is not Kontor's fills containers only.
  const containers = layouts.filter(({ name }) => model.has(name));
  await verifyEmpty(editor, containers);
  const notes = new Set<string>();
  const loads = await foreignLoads({ source, dialect: database.dialect, notes }, model, containers);
  const total = await loadTables(database, source, layouts, loads, report);
  const fields = [...model.values()].flatMap(({ name, stored }) =>
    stored.map((field) => `${name}.${field.name}`),
  );
  await recompute(database, model, fields);
  for (const note of notes) report(note);
  return total;
}

/** Migrates the application's empty database and fills it from another, all or nothing. It gives the number of rows. */
export function copyDatabase(
  from: string,
  to: string,
  options: Pick<KontorOptions, 'containers' | 'tables' | 'migrations' | 'features'>,
  report: Report,
): Promise<number> {
  const model = modelOf(options.containers, options.features);
  const tracks = tracksOf(model, options.migrations, options);
  return readingFrom(from, 'Nothing was copied.', async (source) => {
    if (source.location.description === parseDatabaseUrl(to).description)
      throw new StartupError(
        "The source is the application's own database. Set DATABASE_URL to the one to fill.",
      );
    const database = await Database.open(to);
    try {
      const isNew = !(await readLedger(database));
      await migrate(database, model, options.migrations, options);
      return await SchemaEditor.edit(database, (editor) =>
        fill(editor, source, model, tracks, isNew, report),
      );
    } finally {
      await database.close();
    }
  });
}
