import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import pg from 'pg';
import { DataSource, type QueryRunner } from 'typeorm';
import {
  codeOf,
  type Connection,
  type Driver,
  type Outcome,
  type Query,
  type Row,
} from '../../sql/dialect.js';
import { postgresDialect } from '../../sql/postgres-dialect.js';
import { raw, type Sql, sql } from '../../sql/sql.js';
import { PostgresListener } from './postgres-listener.js';

const PORTION = 1000;
const ATTEMPTS = 10;
const DEADLOCK = ['40P01', '40001'];
const { INT8, DATE, TIMESTAMPTZ } = pg.types.builtins;

// Left to itself the driver gives bigints as strings, and dates as instants in the server's zone.
const types = new pg.TypeOverrides();
types.setTypeParser(INT8, Number);
types.setTypeParser(DATE, String);
types.setTypeParser(TIMESTAMPTZ, (text: string) =>
  (pg.types.getTypeParser(TIMESTAMPTZ)(text) as Date).toISOString(),
);

const MAX_PREPARED = 300;
const prepared = new Map<string, { readonly name: string; readonly text: string }>();

/** Numbers the parameters. The first few hundred shapes also get a name, so that each connection plans them once. */
function configOf({ text, params }: Sql): pg.QueryConfig {
  if (!params.length) return { text };
  let config: pg.QueryConfig | undefined = prepared.get(text);
  if (!config) {
    let position = 0;
    config = { text: text.replaceAll('?', () => `$${++position}`) };
    // A `*` stands for other columns after a migration, and an insert of many rows is seldom the same twice.
    if (
      prepared.size < MAX_PREPARED &&
      params.length < 100 &&
      /^\s*(SELECT|INSERT|UPDATE|DELETE)\b(?![^]*[ .]\*(\s|,|$))/.test(text)
    ) {
      prepared.set(text, (config = { name: `kontor_${prepared.size}`, text: config.text }));
    }
  }
  return { ...config, values: params as unknown[] };
}

/** The extended protocol takes only one statement, so no second one can end the transaction. */
const asWritten = ({ text, params }: Sql): pg.QueryConfig & { queryMode: string } => ({
  text,
  values: params as unknown[],
  queryMode: 'extended',
});

const outcomeOf = ({ rows, rowCount, command }: pg.QueryResult<Row>): Outcome => ({
  rows,
  affected: command === 'SELECT' ? 0 : (rowCount ?? 0),
});

function connectionOf(runner: QueryRunner, prepares = true): Connection {
  async function send(config: pg.QueryConfig): Promise<pg.QueryResult<Row>> {
    const client = (await runner.connect()) as pg.PoolClient;
    // TypeORM hands a broken connection back to the pool by itself.
    if (runner.isReleased) throw new Error('Connection terminated');
    return client.query<Row>(config);
  }
  // A connection takes one statement at a time, and a rule may start several at once.
  let last: Promise<unknown> = Promise.resolve();
  const inOrder = <T>(next: () => Promise<T>): Promise<T> => (last = last.then(next, next)) as Promise<T>;
  return {
    query: (statement) =>
      inOrder(async () => {
        const config = configOf(statement);
        // Several statements in one text give a list of results, and no rows.
        return (await send(prepares ? config : { ...config, name: undefined })).rows ?? [];
      }),
    execute: (statement) =>
      inOrder(async () => {
        // Without it a failure would end the transaction, which on SQLite it does not.
        await send({ text: 'SAVEPOINT statement' });
        try {
          const outcome = outcomeOf(await send(asWritten(statement)));
          await send({ text: 'RELEASE statement' });
          return outcome;
        } catch (error) {
          await send({ text: 'ROLLBACK TO statement; RELEASE statement' }).catch(() => undefined);
          throw error;
        }
      }),
  };
}

export async function openPostgres(url: string): Promise<Driver> {
  const source = await new DataSource({
    type: 'postgres',
    url,
    driver: pg,
    connectTimeoutMS: 5000,
    installExtensions: false,
    // The pool drops a broken connection and makes a new one when it is next asked.
    poolErrorHandler: () => undefined,
    extra: { types, max: 20, options: '-c TimeZone=UTC -c DateStyle=ISO -c jit=off' },
  }).initialize();
  const origin = randomUUID();
  const listener = new PostgresListener(url, origin);

  async function borrow<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const runner = source.createQueryRunner();
    try {
      return await work(runner);
    } finally {
      await runner.release();
    }
  }

  const read: Query = (statement) => borrow((runner) => connectionOf(runner).query(statement));

  async function attempt<T>(
    connection: Connection,
    work: (connection: Connection) => Promise<T>,
  ): Promise<T> {
    const { query } = connection;
    await query(raw('BEGIN'));
    try {
      const result = await work(connection);
      // In a failed transaction COMMIT quietly rolls back; any other statement says so.
      await query(raw('SELECT 1; COMMIT'));
      return result;
    } catch (error) {
      await query(raw('ROLLBACK')).catch(() => undefined);
      throw error;
    }
  }

  return {
    dialect: postgresDialect,
    read,
    readAside: read,
    execute: (statement) =>
      borrow(async (runner) => {
        const client = (await runner.connect()) as pg.PoolClient;
        return outcomeOf(await client.query<Row>(asWritten(statement)));
      }),
    async *stream(statement) {
      const runner = source.createQueryRunner();
      const { query } = connectionOf(runner);
      try {
        await query(raw('BEGIN READ ONLY'));
        await query(sql`DECLARE portions NO SCROLL CURSOR FOR ${statement}`);
        for (let size = PORTION; size === PORTION;) {
          const portion = await query(raw(`FETCH ${PORTION} FROM portions`));
          size = portion.length;
          if (size) yield portion;
        }
      } finally {
        await query(raw('ROLLBACK')).catch(() => undefined);
        await runner.release();
      }
    },
    async transact(work) {
      for (let tries = 1; ; tries++) {
        try {
          return await borrow((runner) => attempt(connectionOf(runner), work));
        } catch (error) {
          if (tries === ATTEMPTS || !DEADLOCK.includes(codeOf(error))) throw error;
          await sleep(Math.random() * 20 * tries);
        }
      }
    },
    // Plans from before a change of the schema may no longer fit, so nothing is prepared here.
    exclusive: (work) => borrow((runner) => work(runner, connectionOf(runner, false))),
    async broadcast(query, message) {
      await query(sql`SELECT pg_notify('kontor', ${origin + message})`);
    },
    listen: (hear) => listener.start(hear),
    async close() {
      await listener.stop();
      await source.destroy();
    },
  };
}
