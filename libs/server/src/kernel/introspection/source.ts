import { existsSync } from 'node:fs';
import { type DatabaseLocation, parseDatabaseUrl } from '../database/database-url.js';
import { StartupError } from '../errors/startup-error.js';
import { codeOf } from '../sql/dialect.js';

/** Every value is text, so that no digit and no time zone is lost on the way. */
export type SourceRow = Record<string, string | null>;

/** Another database, as it was at one moment. Its connection cannot write. */
export interface Source {
  readonly location: DatabaseLocation;
  all<R = SourceRow>(statement: string, ...params: string[]): Promise<R[]>;
  /** One result at a time. With `exact`, a float keeps every digit, and bytes are written `\x…` in hexadecimal. */
  pages(
    statement: string,
    options?: { readonly size?: number; readonly exact?: boolean },
  ): AsyncIterable<SourceRow[]>;
  close(): Promise<unknown>;
}

const PAGE = 1000;

function textOf(value: unknown): string | null {
  // A double holds 15 digits; the rest is noise, as in 0.1 + 0.2.
  if (typeof value === 'number') return String(Number(value.toPrecision(15)));
  return value === null ? null : String(value);
}

function exactTextOf(value: unknown): string | null {
  if (ArrayBuffer.isView(value)) return `\\x${(value as Buffer).toString('hex')}`;
  return value === null ? null : String(value);
}

async function openSqlite(location: DatabaseLocation, file: string): Promise<Source> {
  if (!existsSync(file)) throw new Error('there is no such file');
  const { default: Sqlite } = await import('better-sqlite3');
  const database = new Sqlite(file, { readonly: true }).defaultSafeIntegers();
  try {
    database.exec('BEGIN; SELECT 1 FROM sqlite_master');
  } catch (error) {
    database.close();
    throw error;
  }
  const asText = (found: unknown, write = textOf): SourceRow => {
    const row = found as SourceRow;
    for (const key in row) row[key] = write(row[key]);
    return row;
  };
  return {
    location,
    all: async <R>(statement: string, ...params: string[]) =>
      database
        .prepare(statement)
        .all(params)
        .map((row) => asText(row)) as R[],
    async *pages(statement, { size = PAGE, exact } = {}) {
      const page: SourceRow[] = [];
      for (const row of database.prepare(statement).iterate())
        if (page.push(asText(row, exact ? exactTextOf : textOf)) === size) yield page.splice(0);
      if (page.length) yield page;
    },
    close: async () => database.close(),
  };
}

async function openPostgres(location: DatabaseLocation, url: string): Promise<Source> {
  const { default: pg } = await import('pg');
  const types = { getTypeParser: () => String };
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000, types });
  // A lost connection also fails the query that is under way, which reports it.
  await client.on('error', () => undefined).connect();
  await client.query(`BEGIN ISOLATION LEVEL REPEATABLE READ READ ONLY; SET LOCAL TimeZone = UTC;
    SET LOCAL DateStyle = ISO; SET LOCAL row_security = off; SET LOCAL bytea_output = hex; SET LOCAL extra_float_digits = 1`);
  return {
    location,
    all: async (statement, ...params) => (await client.query(statement, params)).rows,
    async *pages(statement, { size = PAGE } = {}) {
      await client.query(`CLOSE ALL; DECLARE pages NO SCROLL CURSOR FOR ${statement}`);
      for (let rows; (rows = (await client.query(`FETCH ${size} FROM pages`)).rows).length;) yield rows;
    },
    close: () => client.end(),
  };
}

/** Runs `work` on the database at `url`. Whatever goes wrong becomes one line that starts with `failure`. */
export async function readingFrom<T>(
  url: string,
  failure: string,
  work: (source: Source) => Promise<T>,
): Promise<T> {
  if (!/^(sqlite:.|postgres(ql)?:\/\/)/.test(url))
    throw new StartupError('A database is named as sqlite:<file> or postgres://user:password@host/database.');
  const location = parseDatabaseUrl(url);
  const reasonOf = (error: unknown): string => (error as Error).message || codeOf(error);
  const opening =
    location.kind === 'sqlite' ? openSqlite(location, location.file) : openPostgres(location, location.url);
  const source = await opening.catch((error: unknown) => {
    throw new StartupError(`Cannot read the database ${location.description}: ${reasonOf(error)}.`);
  });
  try {
    return await work(source);
  } catch (error) {
    throw new StartupError(`${failure} ${reasonOf(error)}`, { cause: error });
  } finally {
    await source.close();
  }
}
