import { wallClock } from '#core';
import type { Database } from 'better-sqlite3';
import { DataSource } from 'typeorm';
import { inThisContext } from '../../session/in-this-context.js';
import type { Driver, Row } from '../../sql/dialect.js';
import type { Sql } from '../../sql/sql.js';
import { sqliteDialect } from '../../sql/sqlite-dialect.js';
import { type Portion, SqliteReaders } from './sqlite-readers.js';
import { originsOf, statementsOn } from './sqlite-statements.js';
import { SqliteWriter } from './sqlite-writer.js';

async function connect(file: string, readonly: boolean): Promise<[DataSource, Database]> {
  let connection: Database | undefined;
  const source = await new DataSource({
    type: 'better-sqlite3',
    database: file,
    readonly,
    timeout: 5000,
    prepareDatabase(database: Database) {
      connection = database;
      if (!readonly) database.pragma('journal_mode = WAL');
      // The driver's default can lose a commit in a power cut.
      database.pragma('synchronous = FULL');
      database.pragma('foreign_keys = ON');
      // Each savepoint keeps a journal, which would otherwise spill into a file.
      if (!readonly) database.pragma('temp_store = MEMORY');
      database.function(
        'kontor_local_date',
        { deterministic: true },
        (instant: string | null, timeZone: string) =>
          instant ? wallClock(new Date(instant), timeZone).slice(0, 10) : null,
      );
    },
  }).initialize();
  return [source, connection as Database];
}

const SLOW_MILLISECONDS = 50;
const MAX_REMEMBERED = 1000;

/** Handing a read to a thread costs more than most reads do, so only a statement that was slow last time goes there. */
function learningWhatIsSlow<T>(
  here: (statement: Sql) => Promise<T>,
  aside: (statement: Sql) => Promise<Portion>,
  resultOf: (rows: Row[], statement: Sql) => T,
): (statement: Sql) => Promise<T> {
  const slow = new Set<string>();
  return async (statement) => {
    if (slow.has(statement.text)) {
      const { rows, milliseconds } = await aside(statement);
      if (milliseconds < SLOW_MILLISECONDS / 2) slow.delete(statement.text);
      return resultOf(rows, statement);
    }
    const started = performance.now();
    // The driver is synchronous: the work is done before the promise is returned.
    const result = here(statement);
    if (performance.now() - started > SLOW_MILLISECONDS) {
      if (slow.size === MAX_REMEMBERED) slow.clear();
      slow.add(statement.text);
    }
    return result;
  };
}

/** One writer behind a queue, one read-only connection that sees only what is committed, and threads for long reads. */
export async function openSqlite(file: string): Promise<Driver> {
  const [writing, writable] = await connect(file, false);
  const [reading, readable] = await connect(file, true);
  const write = statementsOn(writable);
  const read = statementsOn(readable);
  const writer = new SqliteWriter(write.query);
  const readers = new SqliteReaders(file);
  return {
    dialect: sqliteDialect,
    read: learningWhatIsSlow(
      read.query,
      (statement) => readers.read(statement),
      (rows) => rows,
    ),
    execute: learningWhatIsSlow(
      read.execute,
      (statement) => readers.read(statement, true),
      (rows, { text }) => ({ rows, affected: 0, origins: originsOf(readable.prepare(text)) }),
    ),
    readAside: async (statement) => (await readers.read(statement)).rows,
    async *stream(statement) {
      for await (const { rows } of readers.stream(statement)) if (rows.length) yield rows;
    },
    // The queue runs a job from another request's stack; binding keeps the session of the one that asked.
    transact: (work) => writer.transact(inThisContext(() => work(write))),
    exclusive: (work) => writer.exclusive(inThisContext(() => work(writing.createQueryRunner(), write))),
    // An SQLite file has one server process.
    broadcast: async () => undefined,
    listen: async () => undefined,
    async close() {
      await writer.idle();
      await readers.close();
      await reading.destroy();
      await writing.destroy();
    },
  };
}
