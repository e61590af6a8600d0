import type { Query } from '../../sql/dialect.js';
import { raw } from '../../sql/sql.js';

interface Job {
  /** Runs the work, and gives what to do once it is known whether the commit held. */
  run(): Promise<() => void>;
  fail(error: unknown): void;
  readonly alone: boolean;
}

/** After this long a commit takes no more jobs, so that the first of them is not kept waiting. */
const GROUP_MILLISECONDS = 10;

/**
 * The only way to SQLite's one writing connection. On a shared connection transactions would nest, and
 * one request's rollback would undo another's writes; here they take turns. Those that wait together
 * share a commit, each in its own savepoint, because the flush to disk is most of a write's cost.
 */
export class SqliteWriter {
  readonly #queue: Job[] = [];
  #draining: Promise<void> | undefined;
  /** Set when SQLite gave up the whole transaction, as it may on a full disk. */
  #lost: { error: unknown } | undefined;

  constructor(private readonly query: Query) {}

  transact<T>(work: () => Promise<T>): Promise<T> {
    return this.#enqueue(false, async () => {
      await this.query(raw('SAVEPOINT job'));
      try {
        const result = await work();
        await this.query(raw('RELEASE job'));
        return result;
      } catch (error) {
        await this.query(raw('ROLLBACK TO job')).then(
          () => this.query(raw('RELEASE job')),
          () => (this.#lost = { error }),
        );
        throw error;
      }
    });
  }

  /** Runs `work` in its turn, in no transaction. */
  exclusive<T>(work: () => Promise<T>): Promise<T> {
    return this.#enqueue(true, work);
  }

  async idle(): Promise<void> {
    await this.#draining;
  }

  #enqueue<T>(alone: boolean, work: () => Promise<T>): Promise<T> {
    return new Promise((resolve, reject) => {
      const run = (): Promise<() => void> =>
        work().then(
          (result) => () => resolve(result),
          (error: unknown) => () => reject(error),
        );
      this.#queue.push({ run, fail: reject, alone });
      this.#draining ??= this.#drain();
    });
  }

  async #drain(): Promise<void> {
    while (this.#queue.length) {
      // Lets the requests that have already arrived join in, and lets readers have their turn.
      await new Promise(setImmediate);
      if (this.#queue[0]?.alone) (await this.#queue.shift()?.run())?.();
      else await this.#commitGroup();
    }
    this.#draining = undefined;
  }

  async #commitGroup(): Promise<void> {
    const group = this.#queue.splice(0, 1);
    const outcomes: (() => void)[] = [];
    try {
      await this.query(raw('BEGIN IMMEDIATE'));
      const deadline = Date.now() + GROUP_MILLISECONDS;
      for (const job of group) {
        outcomes.push(await job.run());
        if (this.#lost) throw this.#lost.error;
        if (Date.now() < deadline && this.#queue[0]?.alone === false) group.push(...this.#queue.splice(0, 1));
      }
      await this.query(raw('COMMIT'));
      for (const settle of outcomes) settle();
    } catch (error) {
      await this.query(raw('ROLLBACK')).catch(() => undefined);
      this.#lost = undefined;
      for (const job of group) job.fail(error);
    }
  }
}
