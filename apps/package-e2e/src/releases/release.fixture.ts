import Sqlite from 'better-sqlite3';
import type { Application } from 'kontor/server';
import { TestClient } from 'kontor/testing';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import pg from 'pg';
import { CHECKOUT } from '../folder.fixture.js';

export type Kind = 'sqlite' | 'postgres';

/** What the users of a pinned database hold, and what the release answered them. */
export interface Recording {
  readonly at: string;
  readonly password: string;
  /** The headers of each reader: a sign-in's cookie, or a token. */
  readonly readers: Record<string, Record<string, string>>;
  readonly twoStep: { secret: string; usedCode: string; recoveryCodes: string[] };
  /** By `<reader> <path>`. */
  readonly answers: Record<string, Answer>;
}

export interface Answer {
  readonly status: number;
  readonly range?: string;
  readonly body: unknown;
}

export const kindOf = (url: string): Kind => (url.startsWith('sqlite:') ? 'sqlite' : 'postgres');

/** Asks `<reader> <path>`. When a sign-in was last used is left out, since asking changes it. */
export async function ask(url: string, readers: Recording['readers'], question: string): Promise<Answer> {
  const [reader, path] = question.split(' ');
  const { status, headers, body } = await new TestClient(url, readers[reader]).get(path);
  const answer = { status, range: headers.get('Content-Range') ?? undefined, body };
  return JSON.parse(JSON.stringify(answer, (key, value) => (key === 'usedAt' ? undefined : value)));
}

/** A folder in `releases/`. */
export class Release {
  constructor(readonly version: string) {}

  path(file: string): string {
    return join(CHECKOUT, 'releases', this.version, file);
  }

  async application(): Promise<Application> {
    return (await import(this.path('workspace/apps/office/src/app.ts'))).application;
  }

  recording(kind: Kind): Recording {
    return JSON.parse(readFileSync(this.path(`${kind}/recording.json`), 'utf8'));
  }

  /** Fills an empty database with what the release stored in one of its kind. */
  async load(url: string): Promise<void> {
    const dump = readFileSync(this.path(`${kindOf(url)}/database.sql`), 'utf8');
    if (kindOf(url) === 'sqlite') {
      // A dump enters the search indexes straight into the schema, which the driver otherwise refuses.
      new Sqlite(url.slice('sqlite:'.length)).unsafeMode().exec(dump).close();
      return;
    }
    const client = new pg.Client(url);
    await client.connect();
    await client.query(dump).finally(() => client.end());
  }
}

export const RELEASES = readdirSync(join(CHECKOUT, 'releases')).map((version) => new Release(version));
