import { randomUUID } from 'node:crypto';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import pg from 'pg';

export interface ScratchDatabase {
  readonly url: string;
  drop(): Promise<void>;
}

async function onServer(url: string, statement: string): Promise<void> {
  const client = new pg.Client(url);
  await client.connect();
  await client.query(statement).finally(() => client.end());
}

/** An empty database: on the server that `TEST_POSTGRES_URL` names, or else an SQLite file. */
export async function createScratchDatabase(
  server: string | undefined = process.env.TEST_POSTGRES_URL,
): Promise<ScratchDatabase> {
  if (!server) {
    const folder = await mkdtemp(join(tmpdir(), 'kontor-test-'));
    return {
      url: `sqlite:${join(folder, 'test.sqlite')}`,
      drop: () => rm(folder, { recursive: true, force: true }),
    };
  }
  const name = `kontor_test_${randomUUID().replaceAll('-', '')}`;
  await onServer(server, `CREATE DATABASE ${name}`);
  const url = Object.assign(new URL(server), { pathname: name }).href;
  return { url, drop: () => onServer(server, `DROP DATABASE ${name} WITH (FORCE)`) };
}
