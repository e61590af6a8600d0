import { Refusal } from '#core';
import { Injectable } from '@nestjs/common';
import { digest } from '../credentials/secrets.js';
import { Database } from '../database/database.js';
import { authMessages } from '../errors/auth-messages.js';
import { list, sql } from '../sql/sql.js';

/** Failures that count together. After the free ones, each doubles the wait, from a second up to `maxSeconds`. */
export interface Bucket {
  readonly key: string;
  readonly free: number;
  readonly maxSeconds: number;
  /** A success does not empty it: one's own password says nothing about guesses at others'. */
  readonly shared?: boolean;
}

const MAX_WAITING = 200;
/** Failures are forgotten after a pause of this many times the longest wait. */
const MEMORY = 3;
const ago = (seconds: number): string => new Date(Date.now() - seconds * 1000).toISOString();

const tooMany = (seconds: number): Refusal =>
  new Refusal(authMessages.throttled({ seconds }), { status: 429, details: { retryAfter: seconds } });

/** Slows down guessing, with counts that all server processes share. */
@Injectable()
export class Throttle {
  readonly #queues = new Map<string, { last: Promise<unknown>; waiting: number }>();

  constructor(private readonly database: Database) {}

  /**
   * Runs `guess` unless a bucket is full, and counts it if it is wrong. Guesses with the same first
   * bucket take turns, or many sent at once would all pass before the first is counted.
   */
  async attempt(buckets: readonly [Bucket, ...Bucket[]], guess: () => Promise<boolean>): Promise<boolean> {
    const { key } = buckets[0];
    const queue = this.#queues.get(key) ?? { last: Promise.resolve(), waiting: 0 };
    if (queue.waiting >= MAX_WAITING) throw tooMany(1);
    this.#queues.set(key, queue);
    queue.waiting++;
    const result = queue.last.then(() => this.#attempt(buckets, guess));
    queue.last = result.catch(() => undefined);
    return result.finally(() => {
      if (--queue.waiting === 0) this.#queues.delete(key);
    });
  }

  async sweep(): Promise<void> {
    await this.database.write(sql`DELETE FROM kontor_throttle WHERE "failedAt" < ${ago(86_400)}`);
  }

  async #attempt(plain: readonly Bucket[], guess: () => Promise<boolean>): Promise<boolean> {
    // A key holds what was typed as the username, which may be a password.
    const buckets = plain.map((bucket) => ({ ...bucket, key: digest(bucket.key) }));
    const rows = await this.database.query<{ key: string; failures: number; failedAt: string }>(
      sql`SELECT * FROM kontor_throttle WHERE "key" IN (${list(buckets.map(({ key }) => key))})`,
    );
    const counted = buckets.flatMap((bucket) =>
      rows.filter(({ key }) => key === bucket.key).map((row) => ({ ...bucket, ...row })),
    );
    const waits = counted.map(({ failures, free, maxSeconds, failedAt }) =>
      failures < free
        ? 0
        : Math.min(2 ** (failures - free), maxSeconds) - (Date.now() - Date.parse(failedAt)) / 1000,
    );
    const wait = Math.ceil(Math.max(0, ...waits));
    if (wait) throw tooMany(wait);

    if (await guess()) {
      for (const { key, shared } of counted)
        if (!shared) await this.database.write(sql`DELETE FROM kontor_throttle WHERE "key" = ${key}`);
      return true;
    }
    await this.database.transaction(async () => {
      for (const { key, maxSeconds } of buckets)
        await this.database.query(
          sql`INSERT INTO kontor_throttle ("key", failures, "failedAt") VALUES (${key}, 1, ${ago(0)})
              ON CONFLICT ("key") DO UPDATE SET "failedAt" = excluded."failedAt", failures =
                CASE WHEN kontor_throttle."failedAt" < ${ago(maxSeconds * MEMORY)} THEN 1 ELSE kontor_throttle.failures + 1 END`,
        );
    });
    return false;
  }
}
