import { readMoment } from '#core';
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
import { layoutsAfter } from '../../kernel/migrations/migrate.js';
import type { SchemaEditor } from '../../kernel/migrations/schema/schema-editor.js';
import type { Dialect } from '../../kernel/sql/dialect.js';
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
function translator(
  source: Source,
  target: Dialect,
  { type, scale = 0 }: ColumnShape,
): (text: string) => unknown {
  const fromSqlite = source.location.kind === 'sqlite';
  const translators: Record<ColumnShape['type'], (text: string) => unknown> = {
    serial: BigInt,
    integer: BigInt,
    decimal: (text) => target.encodeDecimal(fromSqlite ? sqliteDialect.decodeDecimal(text, scale) : text),
    text: String,
    boolean: (text) => target.encodeBoolean(text === '1' || text === 't'),
    date: String,
    timestamp: (text) => new Date(readMoment(text) ?? text).toISOString(),
  };
  return translators[type];
}

async function lastIdOf(source: Source, { name, columns }: Layout): Promise<number> {
  if (columns.id?.type !== 'serial') return 0;
  const [row] = await (source.location.kind === 'sqlite'
    ? source.all('SELECT seq FROM sqlite_sequence WHERE name = ?', name)
    : source.all(`SELECT pg_sequence_last_value(pg_get_serial_sequence($1, 'id')) AS seq`, quote(name)));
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
