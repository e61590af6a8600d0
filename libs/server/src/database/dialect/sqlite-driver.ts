import { AsyncResource } from 'node:async_hooks';
import { wallClock } from '#core';
import type { Database } from 'better-sqlite3';
import { DataSource } from 'typeorm';
import type { Driver, Query } from './dialect.js';
import { sqliteDialect } from './sqlite-dialect.js';
import { SqliteReaders } from './sqlite-readers.js';
import { SqliteWriter } from './sqlite-writer.js';

function connect(file: string, readonly: boolean): Promise<DataSource> {
  return new DataSource({
    type: 'better-sqlite3',
    database: file,
    readonly,
    timeout: 5000,
    statementCacheSize: 500,
    prepareDatabase(database: Database) {
      if (!readonly) database.pragma('journal_mode = WAL');
      // The driver's default can lose a commit in a power cut.
      database.pragma('synchronous = FULL');
      database.pragma('foreign_keys = ON');
      database.function(
        'kontor_local_date',
        { deterministic: true },
        (instant: string | null, timeZone: string) =>
          instant ? wallClock(new Date(instant), timeZone).slice(0, 10) : null,
      );
    },
  }).initialize();
}

function queryOn(source: DataSource): Query {
  const runner = source.createQueryRunner();
  return async ({ text, params }) => (await runner.query(text, params as unknown[], true)).records;
}

const SLOW_MILLISECONDS = 30;
const MAX_REMEMBERED = 1000;

/** Handing a read to a thread costs more than most reads do, so only a statement that was slow last time goes there. */
function learningWhatIsSlow(here: Query, aside: Query): Query {
  const slow = new Set<string>();
  return async (statement) => {
    const started = performance.now();
    const rows = await (slow.has(statement.text) ? aside : here)(statement);
    if (slow.size > MAX_REMEMBERED) slow.clear();
    if (performance.now() - started > SLOW_MILLISECONDS) slow.add(statement.text);
    else slow.delete(statement.text);
    return rows;
  };
}

/** One writer behind a queue, one read-only connection that sees only what is committed, and threads for long reads. */
export async function openSqlite(file: string): Promise<Driver> {
  const writing = await connect(file, false);
  const reading = await connect(file, true);
  const write = queryOn(writing);
  const writer = new SqliteWriter(write);
  const readers = new SqliteReaders(file);
  const readAside: Query = (statement) => readers.read(statement);
  return {
    dialect: sqliteDialect,
    read: learningWhatIsSlow(queryOn(reading), readAside),
    readAside,
    stream: (statement) => readers.stream(statement),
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
