import type { Connection } from '../sql/dialect.js';

export type Callback = () => unknown;

/** A transaction, or a savepoint in one. */
export class Scope {
  readonly afterCommit: Callback[] = [];
  #open = true;
  #failed = false;
  #turn: Promise<unknown> = Promise.resolve();
  #turns = 0;

  constructor(
    readonly connection: Connection,
    private readonly outer?: Scope,
  ) {}

  /** Where its work goes now. What outlives a savepoint joins the transaction around it, and what outlives that, none. */
  get current(): Scope | undefined {
    if (this.#open) return this;
    return this.#failed ? undefined : this.outer?.current;
  }

  get isUndone(): boolean {
    return this.#failed || (this.outer?.isUndone ?? false);
  }

  /** Whether a turn is under way or waiting. */
  get isBusy(): boolean {
    return this.#turns > 0;
  }

  /** Savepoints cannot overlap, so nested transactions and writes that are started together take turns. */
  inTurn<T>(work: () => Promise<T>): Promise<T> {
    const leave = (): number => this.#turns--;
    const result = this.#turn.then(work);
    this.#turns++;
    this.#turn = result.then(leave, leave);
    return result;
  }

  /** Runs all of the scope's work, and closes it. */
  async run<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      this.#failed = true;
      throw error;
    } finally {
      // Where one of several nested transactions failed, the others are still under way.
      for (let turn; turn !== this.#turn; await turn) turn = this.#turn;
      this.#open = false;
    }
  }
}
