import { randomBytes } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { Database } from '../database/database.js';
import { raw, sql } from '../sql/sql.js';

/** Changes with every change to a user or a role. It is random, so that a restored backup never repeats one. */
export const REVISION = raw(`COALESCE((SELECT "value" FROM kontor_auth WHERE "key" = 'revision'), '')`);

const random = (): string => randomBytes(24).toString('base64url');

/** The few values that all server processes share. */
@Injectable()
export class AuthState {
  #signingKey: string | undefined;

  constructor(private readonly database: Database) {}

  async revision(): Promise<string> {
    const [row] = await this.database.query<{ revision: string }>(sql`SELECT ${REVISION} AS revision`);
    return row?.revision ?? '';
  }

  /** Makes every process work out its users' access again, from the commit of the open transaction. */
  async revise(): Promise<void> {
    await this.database.write(
      sql`INSERT INTO kontor_auth ("key", "value") VALUES ('revision', ${random()})
          ON CONFLICT ("key") DO UPDATE SET "value" = excluded."value"`,
    );
  }

  /** Makes the changes to users and roles take turns, so that each is checked against the one before. */
  lock(): Promise<void> {
    return this.database.lock('kontor:access');
  }

  /** True for the first caller in the life of the database, and for no other. */
  async claim(key: string): Promise<boolean> {
    const rows = await this.database.write(
      sql`INSERT INTO kontor_auth ("key", "value") VALUES (${key}, ${random()}) ON CONFLICT DO NOTHING RETURNING "key"`,
    );
    return rows.length > 0;
  }

  async signingKey(): Promise<string> {
    while (!this.#signingKey) {
      const [row] = await this.database.query<{ value: string }>(
        sql`SELECT "value" FROM kontor_auth WHERE "key" = 'signingKey'`,
      );
      if (row) this.#signingKey = row.value;
      else await this.claim('signingKey');
    }
    return this.#signingKey;
  }
}
