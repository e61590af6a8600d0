import { buildModel, type Model } from '#core';
import { parseDatabaseUrl } from '../../kernel/database/database-url.js';
import { Database } from '../../kernel/database/database.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import type { KontorOptions } from '../../kernel/features/options.js';
import { readingFrom, type Source } from '../../kernel/introspection/source.js';
import { layoutsOf } from '../../kernel/migrations/schema/layout.js';
import { pendingIn } from '../../kernel/migrations/tracks/ledger.js';
import { migrate, runPending } from '../../kernel/migrations/migrate.js';
import type { Migration } from '../../kernel/migrations/steps/migration.js';
import { recompute } from '../../kernel/migrations/apply/recompute.js';
import { SchemaEditor } from '../../kernel/migrations/schema/schema-editor.js';
import { snapshotOf } from '../../kernel/migrations/schema/snapshot.js';
import { raw } from '../../kernel/sql/sql.js';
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

async function fill(
  editor: SchemaEditor,
  source: Source,
  model: Model,
  migrations: readonly Migration[],
  report: Report,
): Promise<number> {
  const { database } = editor;
  const layouts = layoutsOf(snapshotOf(model));
  for (const { name } of layouts) {
    // A running server must not add a record between this look and the copy.
    if (database.dialect.name === 'postgres') await editor.run(`LOCK TABLE "${name}"`);
    if (await countRows(database, name))
      throw new StartupError(`The target is not empty: ${name} has records.`);
  }
  const ledger = await ledgerOf(source);
  if (ledger) {
    pendingIn(ledger, 'application', migrations);
    await verifyNoUserIsLost(database, source);
    const total = await clone(source, ledger, editor, report);
    // The source may be some migrations behind.
    await runPending(editor, model, migrations);
    return total;
  }
  const notes = new Set<string>();
  const loads = await foreignLoads({ source, dialect: database.dialect, notes }, model, layouts);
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
  { containers, migrations }: Pick<KontorOptions, 'containers' | 'migrations'>,
  report: Report,
): Promise<number> {
  const model = buildModel(containers);
  return readingFrom(from, 'Nothing was copied.', async (source) => {
    if (source.location.description === parseDatabaseUrl(to).description)
      throw new StartupError(
        "The source is the application's own database. Set DATABASE_URL to the one to fill.",
      );
    const database = await Database.open(to);
    try {
      await migrate(database, model, migrations);
      return await SchemaEditor.edit(database, (editor) => fill(editor, source, model, migrations, report));
    } finally {
      await database.close();
    }
  });
}
