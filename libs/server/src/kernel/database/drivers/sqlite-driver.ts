import { AsyncResource } from 'node:async_hooks';
import { wallClock } from '#core';
import type { Database } from 'better-sqlite3';
import { DataSource } from 'typeorm';
import type { Driver, Query } from '../../sql/dialect.js';
import { sqliteDialect } from '../../sql/sqlite-dialect.js';
import { SqliteReaders } from './sqlite-readers.js';
import { statementsOn } from './sqlite-statements.js';
import { SqliteWriter } from './sqlite-writer.js';

async function connect(file: string, readonly: boolean): Promise<[DataSource, Query]> {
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
  return [source, statementsOn(connection as Database)];
}

const SLOW_MILLISECONDS = 50;
const MAX_REMEMBERED = 1000;

/** Handing a read to a thread costs more than most reads do, so only a statement that was slow last time goes there. */
function learningWhatIsSlow(here: Query, readers: SqliteReaders): Query {
  const slow = new Set<string>();
  return async (statement) => {
    if (slow.has(statement.text)) {
      const { rows, milliseconds } = await readers.read(statement);
      if (milliseconds < SLOW_MILLISECONDS / 2) slow.delete(statement.text);
      return rows;
    }
    const started = performance.now();
    // The driver is synchronous: the work is done before the promise is returned.
    const rows = here(statement);
    if (performance.now() - started > SLOW_MILLISECONDS) {
      if (slow.size === MAX_REMEMBERED) slow.clear();
      slow.add(statement.text);
    }
    return rows;
  };
}

/** One writer behind a queue, one read-only connection that sees only what is committed, and threads for long reads. */
export async function openSqlite(file: string): Promise<Driver> {
  const [writing, write] = await connect(file, false);
  const [reading, read] = await connect(file, true);
  const writer = new SqliteWriter(write);
  const readers = new SqliteReaders(file);
  return {
    dialect: sqliteDialect,
    read: learningWhatIsSlow(read, readers),
    readAside: async (statement) => (await readers.read(statement)).rows,
    async *stream(statement) {
      for await (const { rows } of readers.stream(statement)) if (rows.length) yield rows;
    },
    // The queue runs a job from another request's stack; binding keeps the session of the one that asked.
    transact: (work) => writer.transact(AsyncResource.bind(() => work(write))),
    exclusive: (work) => writer.exclusive(AsyncResource.bind(() => work(writing.createQueryRunner(), write))),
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
