import { once } from 'node:events';
import { createRequire } from 'node:module';
import { Worker } from 'node:worker_threads';
import type { Row } from '../../sql/dialect.js';
import type { Sql } from '../../sql/sql.js';
import { Slots } from './slots.js';

const PORTION = 1000;
const IDLE_MILLISECONDS = 10_000;
const MAX_READING = 4;

export interface Portion {
  readonly rows: Row[];
  /** How long the thread worked on it. */
  readonly milliseconds: number;
}

// Plain text, so that it is the same wherever this file is bundled or compiled to.
const WORKER = `
const { parentPort, workerData } = require('node:worker_threads');
const database = new (require(workerData.driver))(workerData.file, { readonly: true });
const clocks = new Map();
database.function('kontor_local_date', { deterministic: true }, (instant, timeZone) => {
  if (!clocks.has(timeZone)) clocks.set(timeZone, new Intl.DateTimeFormat('sv', { timeZone }));
  return instant && clocks.get(timeZone).format(new Date(instant)).padStart(10, '0');
});
let rows;
parentPort.on('message', (statement) => {
  const started = performance.now();
  if (statement) rows = database.prepare(statement.text).safeIntegers(statement.bigints).iterate(statement.params);
  const portion = [];
  for (let next; portion.length < ${PORTION} && !(next = rows.next()).done; ) portion.push(next.value);
  parentPort.postMessage({ rows: portion, milliseconds: performance.now() - started });
});`;

/** Threads for long reads. The driver is synchronous, so on the main thread they would stall everyone. */
export class SqliteReaders {
  readonly #idle = new Map<Worker, NodeJS.Timeout>();
  /** Each with the last answer that it was asked for. */
  readonly #busy = new Map<Worker, Promise<unknown>>();
  readonly #slots = new Slots(MAX_READING);
  #closed = false;

  constructor(private readonly file: string) {}

  async read(statement: Sql, bigints = false): Promise<Portion> {
    await this.#slots.take();
    try {
      const whole = { rows: [] as Row[], milliseconds: 0 };
      for await (const { rows, milliseconds } of this.stream(statement, bigints)) {
        whole.rows.push(...rows);
        whole.milliseconds += milliseconds;
      }
      return whole;
    } finally {
      this.#slots.release();
    }
  }

  async *stream({ text, params }: Sql, bigints = false): AsyncIterable<Portion> {
    this.#verifyOpen();
    const worker = this.#take();
    let finished = false;
    try {
      for (let request: object | null = { text, params, bigints }; !finished; request = null) {
        this.#verifyOpen();
        worker.postMessage(request);
        const answer = once(worker, 'message');
        this.#busy.set(worker, answer);
        const [portion] = (await answer) as [Portion];
        finished = portion.rows.length < PORTION;
        yield portion;
      }
    } finally {
      if (finished && !this.#closed && this.#idle.size < MAX_READING) this.#keep(worker);
      else await worker.terminate();
      this.#busy.delete(worker);
    }
  }

  /** A thread whose caller has gone may still be at work, and would keep the file open. */
  async close(): Promise<void> {
    this.#closed = true;
    const workers = [...this.#idle.keys(), ...this.#busy.keys()];
    await Promise.allSettled(this.#busy.values());
    await Promise.all(workers.map((worker) => this.#remove(worker).terminate()));
  }

  #verifyOpen(): void {
    if (this.#closed) throw new Error('The database is closed.');
  }

  #take(): Worker {
    const [idle] = this.#idle.keys();
    if (idle) return this.#remove(idle);
    const driver = createRequire(import.meta.url).resolve('better-sqlite3');
    return new Worker(WORKER, { eval: true, execArgv: [], workerData: { driver, file: this.file } });
  }

  #keep(worker: Worker): void {
    worker.unref();
    this.#idle.set(
      worker,
      setTimeout(() => void this.#remove(worker).terminate(), IDLE_MILLISECONDS).unref(),
    );
  }

  #remove(worker: Worker): Worker {
    clearTimeout(this.#idle.get(worker));
    this.#idle.delete(worker);
    worker.ref();
    return worker;
  }
}
