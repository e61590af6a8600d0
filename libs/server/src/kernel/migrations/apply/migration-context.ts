import { fold, type Values } from '#core';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { serialOf } from '../../sql/column-types.js';
import { columnMisfit, encodeColumn, fitColumn } from '../../sql/column-values.js';
import { insertInto, Sql } from '../../sql/sql.js';
import { foldedColumn } from '../../sql/storage.js';
import { type Layout, tableNamed } from '../schema/layout.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import {
  continueNumbering,
  keyIn,
  shapeOf,
  storedPagesOf,
  updateByKey,
  valuesIn,
} from '../schema/table-rows.js';
import type { MigrationContext } from '../steps/migration.js';
import { withAwaitedCalls } from './awaited-calls.js';

const QUOTED = /'[^']*'|"[^"]*"|--[^\n]*|\/\*[^]*?\*\/|(\$\w*\$)[^]*?\1/g;
const ENDS_TRANSACTION = /(?:^|;)\s*(BEGIN|START|COMMIT|ABORT|END|ROLLBACK(?!(?:\s+\w+)?\s+TO\b))\b/i;
const TRIGGER_OR_FUNCTION = /\bCREATE\b[^;]*\bBEGIN\b[^]*?;\s*END\b/gi;

/** A commit in the middle would leave the database half migrated if anything failed after it. */
function verifyStaysInTransaction(text: string): void {
  const [, word] = ENDS_TRANSACTION.exec(text.replace(QUOTED, ' ').replace(TRIGGER_OR_FUNCTION, ' ')) ?? [];
  if (word)
    throw new StartupError(`A step runs inside the migration's transaction, so it cannot say ${word}.`);
}

const twinOf = (name: string): string => foldedColumn({ name });
/** The text columns of a container, which have a folded twin. */
const foldedIn = ({ columns }: Layout): string[] =>
  Object.keys(columns).filter((name) => twinOf(name) in columns);
const folded = (text: unknown): string | null => (typeof text === 'string' ? fold(text) : null);

/** Sorting and search read the folded twins, which SQL cannot work out. */
async function refold(database: Database, table: Layout): Promise<void> {
  const texts = foldedIn(table);
  const twins = texts.map(twinOf);
  if (!texts.length) return;
  for await (const page of storedPagesOf(database, table, [...texts, ...twins])) {
    const rows = page
      .filter((row) => texts.some((name) => row[twinOf(name)] !== folded(row[name])))
      .map((row) => [...keyIn(table, row), ...texts.map((name) => folded(row[name]))]);
    await updateByKey(database, table, twins, rows);
  }
}

/** The rows as parameters, in runs that have the same columns. */
function runsOf(
  { dialect }: Database,
  table: Layout,
  rows: readonly Readonly<Values>[],
): [string[], unknown[][]][] {
  const runs: [string[], unknown[][]][] = [];
  for (const given of rows) {
    const row = new Map<string, unknown>();
    // The key comes first, as an update wants it.
    for (const name of new Set([...table.primaryKey, ...Object.keys(given)])) {
      if (given[name] === undefined) continue;
      const shape = shapeOf(table, name);
      const value = fitColumn(shape, given[name]);
      if (value === undefined)
        throw new StartupError(`${table.name}.${name}: ${columnMisfit(shape, given[name])}.`);
      row.set(name, encodeColumn(dialect, shape, value));
    }
    for (const name of foldedIn(table)) if (row.has(name)) row.set(twinOf(name), folded(row.get(name)));
    const columns = [...row.keys()];
    if (runs.at(-1)?.[0].join() !== columns.join()) runs.push([columns, []]);
    runs.at(-1)?.[1].push([...row.values()]);
  }
  return runs;
}

function rowMethods(
  database: Database,
  layouts: readonly Layout[],
): Omit<MigrationContext, 'dialect' | 'query'> {
  function layoutOf(table: string): Layout {
    const found = layouts.find(({ name }) => name === table || name === tableNamed(table));
    if (!found) throw new StartupError(`There is no table ${table} at this point of the migrations.`);
    return found;
  }
  return {
    async *rows(name) {
      const table = layoutOf(name);
      const twins = foldedIn(table).map(twinOf);
      const columns = Object.keys(table.columns).filter((column) => !twins.includes(column));
      for await (const page of storedPagesOf(database, table, columns))
        yield* page.map((row) => valuesIn(database.dialect, table, row));
    },
    async insert(name, rows) {
      const table = layoutOf(name);
      const serial = serialOf(table);
      // Only a container has orders, and each of its records a version.
      const whole = table.orders ? rows.map((row) => ({ version: 1, ...row })) : rows;
      for (const [columns, values] of runsOf(database, table, whole)) {
        if (!columns.length) throw new StartupError(`A new row of ${name} needs a value.`);
        for (const statement of insertInto(table.name, columns, values)) await database.query(statement);
        if (serial && columns.includes(serial)) await continueNumbering(database, table.name, serial);
      }
    },
    async update(name, rows) {
      const table = layoutOf(name);
      for (const [columns, values] of runsOf(database, table, rows)) {
        const missing = table.primaryKey.find((key) => !columns.includes(key));
        if (missing) throw new StartupError(`An update of ${name} needs the ${missing} of each row.`);
        const changed = columns.slice(table.primaryKey.length);
        if (changed.length) await updateByKey(database, table, changed, values);
      }
    },
  };
}

/** Lends `work` the database, and afterwards mends what Kontor derives from the tables that its SQL has written. */
export async function withContext(
  editor: SchemaEditor,
  layouts: readonly Layout[],
  work: (context: MigrationContext, runText: (text: string) => Promise<void>) => unknown,
): Promise<void> {
  const { database } = editor;
  const { dialect } = database;
  const words = new Set<string>();
  function admit(text: string): string {
    verifyStaysInTransaction(text);
    if (!/^\s*SELECT\b[^;]*$/i.test(text))
      for (const word of text.toLowerCase().split(/\W+/)) words.add(word);
    return text;
  }
  function parameterOf(value: unknown): unknown {
    if (value === true || value === false) return dialect.encodeBoolean(value);
    // SQLite's driver binds any number as a float, which a text column would hold as "1.0".
    if (Number.isSafeInteger(value)) return BigInt(value as number);
    return value instanceof Date ? value.toISOString() : (value ?? null);
  }
  const context: MigrationContext = {
    dialect: dialect.name,
    query: async (text, params = []) => database.query(new Sql(admit(text), params.map(parameterOf))),
    ...rowMethods(database, layouts),
  };
  await withAwaitedCalls(context, (watched) => work(watched, async (text) => editor.runAll(admit(text))));
  for (const table of layouts.filter(({ name }) => words.has(name.toLowerCase()))) {
    await refold(database, table);
    const serial = serialOf(table);
    if (serial) await continueNumbering(database, table.name, serial);
  }
}
