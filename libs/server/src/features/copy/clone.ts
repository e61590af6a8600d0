import type { Source } from '../../kernel/introspection/source.js';
import { attachmentsOf, detach } from '../../kernel/migrations/schema/attachments.js';
import type { Layout } from '../../kernel/migrations/schema/layout.js';
import {
  entryFrom,
  LEDGER_QUERY,
  LEDGER_TABLE,
  type LedgerEntry,
  readLedger,
} from '../../kernel/migrations/tracks/ledger.js';
import { pageSizeOf } from '../../kernel/migrations/schema/table-rows.js';
import { layoutsAfter } from '../../kernel/migrations/tracks/holdings.js';
import type { SchemaEditor } from '../../kernel/migrations/schema/schema-editor.js';
import { serialOf, traitsOf } from '../../kernel/sql/column-types.js';
import { decodeColumn, encodeColumn } from '../../kernel/sql/column-values.js';
import type { Dialect } from '../../kernel/sql/dialect.js';
import { postgresDialect } from '../../kernel/sql/postgres-dialect.js';
import { quote } from '../../kernel/sql/sql.js';
import { sqliteDialect } from '../../kernel/sql/sqlite-dialect.js';
import type { ColumnShape } from '../../kernel/sql/table-shape.js';
import { type Load, loadTables, type Report } from './load-tables.js';

/** The migrations that a source has run, or nothing where it is not Kontor's. */
export async function ledgerOf(source: Source): Promise<LedgerEntry[] | undefined> {
  const [exists] = await source.all(
    source.location.kind === 'sqlite'
      ? 'SELECT 1 FROM sqlite_master WHERE name = ?'
      : 'SELECT 1 WHERE to_regclass($1) IS NOT NULL',
    LEDGER_TABLE.name,
  );
  return exists && (await source.all(LEDGER_QUERY)).map(entryFrom);
}

/** Turns a column's values from how the source spells them to how the target takes them. */
function translator(source: Source, target: Dialect, shape: ColumnShape): (text: string) => unknown {
  if (traitsOf(shape).verbatim) return String;
  const from = source.location.kind === 'sqlite' ? sqliteDialect : postgresDialect;
  return (text) => encodeColumn(target, shape, decodeColumn(from, shape, text));
}

async function lastIdOf(source: Source, layout: Layout): Promise<number> {
  const { name } = layout;
  const serial = serialOf(layout);
  if (!serial) return 0;
  const [row] = await (source.location.kind === 'sqlite'
    ? source.all('SELECT seq FROM sqlite_sequence WHERE name = ?', name)
    : source.all(
        `SELECT pg_sequence_last_value(pg_get_serial_sequence($1, $2)) AS seq`,
        quote(name),
        serial,
      ));
  return Number(row?.seq ?? 0);
}

async function loadOf(source: Source, target: Dialect, layout: Layout): Promise<Load> {
  const columns = Object.keys(layout.columns);
  const translators = Object.entries(layout.columns).map(([name, shape]) => ({
    name,
    translate: translator(source, target, shape),
  }));
  return {
    layout,
    from: layout.name,
    select: `SELECT ${columns.map(quote).join(', ')} FROM ${quote(layout.name)}`,
    reading: { size: pageSizeOf(layout), exact: true },
    columns,
    rowFor: (row) =>
      translators.map(({ name, translate }) => {
        const text = row[name];
        return typeof text === 'string' ? translate(text) : null;
      }),
    lastId: await lastIdOf(source, layout),
  };
}

/**
 * Makes the target hold exactly what another Kontor database does, on either kind of database, and gives the
 * number of rows. The tables follow from each side's own ledger, so no definitions are needed.
 */
export async function clone(
  source: Source,
  ledger: readonly LedgerEntry[],
  editor: SchemaEditor,
  report: Report,
): Promise<number> {
  const { database } = editor;
  const present = await readLedger(database);
  const old = present ? [...layoutsAfter(present), LEDGER_TABLE] : [];
  await detach(database, await attachmentsOf(database, old));
  for (const { name } of old) await editor.run(`DROP TABLE IF EXISTS ${quote(name)}`);

  const layouts = [...layoutsAfter(ledger), LEDGER_TABLE];
  const loads: Load[] = [];
  for (const layout of layouts) {
    await editor.createTable(layout);
    loads.push(await loadOf(source, database.dialect, layout));
  }
  return loadTables(database, source, layouts, loads, report);
}
