import type { Database } from '../../kernel/database/database.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import type { Source, SourceRow } from '../../kernel/introspection/source.js';
import { attach, attachmentsOf, detach } from '../../kernel/migrations/schema/attachments.js';
import { verifyReferences } from '../../kernel/migrations/schema/foreign-keys.js';
import { continueNumbering } from '../../kernel/migrations/schema/table-rows.js';
import { serialOf } from '../../kernel/sql/column-types.js';
import type { Layout } from '../../kernel/migrations/schema/layout.js';
import { identifier, insertInto, quote, sql } from '../../kernel/sql/sql.js';

/** Takes a line of progress. */
export type Report = (line: string) => void;

/** How one table is filled from one of the source. */
export interface Load {
  readonly layout: Layout;
  readonly from: string;
  readonly select: string;
  readonly reading?: Parameters<Source['pages']>[1];
  readonly columns: readonly string[];
  /** The parameters for `columns`. Rows are numbered from 1. */
  rowFor(row: SourceRow, number: number): unknown[];
  /** The highest id that the source has ever given. */
  readonly lastId?: number;
}

const REPORT_EVERY = 100_000;
const figure = (count: number): string => count.toLocaleString('en');

export async function countRows(database: Database, table: string): Promise<number> {
  const [row] = await database.query(sql`SELECT COUNT(*) AS count FROM ${identifier(table)}`);
  return Number(row?.count);
}

async function loadTable(database: Database, source: Source, load: Load, report: Report): Promise<number> {
  const { name } = load.layout;
  const [counted] = await source.all(`SELECT COUNT(*) AS count FROM ${quote(load.from)}`);
  const expected = Number(counted?.count);
  let done = 0;
  for await (const page of source.pages(load.select, load.reading)) {
    const rows = page.map((row) => load.rowFor(row, ++done));
    for (const statement of insertInto(name, load.columns, rows)) await database.query(statement);
    if (done % REPORT_EVERY === 0 && done < expected)
      report(`${name}: ${figure(done)} of ${figure(expected)}`);
  }
  const arrived = await countRows(database, name);
  if (arrived !== expected)
    throw new StartupError(`${load.from} has ${expected} rows, but ${arrived} arrived in ${name}.`);
  const serial = serialOf(load.layout);
  if (serial) await continueNumbering(database, name, serial, load.lastId);
  if (arrived) report(`${name}: ${figure(arrived)} ${arrived === 1 ? 'row' : 'rows'}`);
  return arrived;
}

/**
 * Fills empty tables, inside a change of the schema, and gives their number. Indexes and foreign
 * keys are made afterwards: that is faster, and lets rows come in any order.
 */
export async function loadTables(
  database: Database,
  source: Source,
  layouts: readonly Layout[],
  loads: readonly Load[],
  report: Report,
): Promise<number> {
  const attachments = await attachmentsOf(database, layouts);
  await detach(database, attachments);
  let total = 0;
  for (const load of loads) {
    total += await loadTable(database, source, load, report);
  }
  for (const layout of layouts) await verifyReferences(database, layout);
  await attach(database, attachments);
  return total;
}
