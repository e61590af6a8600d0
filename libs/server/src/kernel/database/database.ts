import { AsyncLocalStorage } from 'node:async_hooks';
import { Logger } from '@nestjs/common';
import type { QueryRunner } from 'typeorm';
import { StartupError } from '../errors/startup-error.js';
import {
  codeOf,
  type Connection,
  type Dialect,
  type Driver,
  type Outcome,
  type Row,
} from '../sql/dialect.js';
import { raw, type Sql } from '../sql/sql.js';
import { type DatabaseLocation, parseDatabaseUrl } from './database-url.js';
import { Slots } from './drivers/slots.js';
import { type Callback, Scope } from './scope.js';

const READS = /^\s*(SELECT|WITH)\b/;

/** The database. A query joins the caller's open transaction, if there is one, by itself. */
export class Database {
  readonly dialect: Dialect;
  readonly #scope = new AsyncLocalStorage<Scope | undefined>();
  readonly #listeners = new Set<(message: string | undefined) => void>();
  /** A stream holds a thread or a connection for as long as its reader takes. */
  readonly #streams = new Slots(8);
  /** By table, for as long as the schema stays as it is. */
  readonly #referred = new Map<string, boolean>();
  #listening: Promise<void> | undefined;

  private constructor(
    readonly location: DatabaseLocation,
    private readonly driver: Driver,
  ) {
    this.dialect = driver.dialect;
  }

  static async open(url: string): Promise<Database> {
    const location = parseDatabaseUrl(url);
    try {
      // Only the driver in use is loaded.
      const driver =
        location.kind === 'sqlite'
          ? await (await import('./drivers/sqlite-driver.js')).openSqlite(location.file)
          : await (await import('./drivers/postgres-driver.js')).openPostgres(location.url);
      return new Database(location, driver);
    } catch (error) {
      throw new StartupError(
        `Cannot open the database ${location.description}: ${(error as Error).message || codeOf(error)}`,
      );
    }
  }

  get inTransaction(): boolean {
    return this.#current !== undefined;
  }

  /** Runs a statement in the open transaction. Outside one it can only read. */
  readonly query = <R = Row>(statement: Sql): Promise<R[]> => {
    const scope = this.#current;
    if (!scope) return this.driver.read(statement) as Promise<R[]>;
    const { query } = scope.connection;
    // Beside a nested transaction that nobody waits for, a write would be undone with it.
    if (scope.isBusy && !READS.test(statement.text))
      return scope.inTurn(() => query(statement)) as Promise<R[]>;
    return query(statement) as Promise<R[]>;
  };

  /** Runs a statement of the application's. A write joins the open transaction, or gets one of its own. */
  async execute(statement: Sql, writes: boolean): Promise<Outcome> {
    const scope = this.#current;
    if (!writes) return (scope?.connection ?? this.driver).execute(statement);
    this.refuseIfUndone();
    if (!scope) return this.transaction(() => this.execute(statement, writes));
    return scope.inTurn(() => scope.connection.execute(statement));
  }

  /** Where one branch of a `Promise.all` fails its transaction, the others run on, and must not commit by themselves. */
  refuseIfUndone(): void {
    if (this.#scope.getStore()?.isUndone)
      throw new Error('This write belongs to a transaction that has been rolled back.');
  }

  /** Runs a statement that writes, in the open transaction or in one of its own. */
  write<R = Row>(statement: Sql): Promise<R[]> {
    return this.inTransaction ? this.query<R>(statement) : this.transaction(() => this.query<R>(statement));
  }

  /** Reads a long result in portions, from one snapshot, without stalling other requests. */
  async *stream(statement: Sql): AsyncIterable<Row[]> {
    if (this.inTransaction) return yield await this.query(statement);
    await this.#streams.take();
    try {
      yield* this.driver.stream(statement);
    } finally {
      this.#streams.release();
    }
  }

  /** Reads a result that takes long to work out, without stalling other requests. */
  queryAside(statement: Sql): Promise<Row[]> {
    return (this.#current?.connection.query ?? this.driver.readAside)(statement);
  }

  /**
   * Runs `work` all or nothing. Inside another transaction it joins that one, as a savepoint.
   * After a deadlock the outermost `work` runs again, so it must have no effects outside the database.
   */
  async transaction<T>(work: () => Promise<T>): Promise<T> {
    const outer = this.#current;
    if (outer) return outer.inTurn(() => this.#savepoint(outer, work));
    const [result, callbacks] = await this.driver.transact((connection) => this.#enter(connection, work));
    await this.#runCallbacks(callbacks);
    return result;
  }

  /** Lends a connection for changes of the schema. `work` opens its own transaction; all its queries use that connection. */
  async exclusive<T>(work: (runner: QueryRunner) => Promise<T>): Promise<T> {
    const [result] = await this.driver.exclusive((runner, connection) =>
      this.#enter(connection, () => work(runner)),
    );
    this.#referred.clear();
    return result;
  }

  /** Runs `work` as if no transaction were open. Do not await a write there from inside one: on SQLite it waits for it. */
  detached<T>(work: () => T): T {
    return this.#scope.run(undefined, work);
  }

  /** Runs `callback` once the open transaction has committed, and never if it is undone. */
  afterCommit(callback: Callback): void {
    const scope = this.#current;
    if (!scope) throw new Error('afterCommit needs an open transaction.');
    scope.afterCommit.push(callback);
  }

  /** Whether any table has a foreign key to this one. */
  async isReferredTo(table: string): Promise<boolean> {
    if (!this.#referred.has(table))
      this.#referred.set(table, (await this.query(this.dialect.foreignKeysTo(table))).length > 0);
    return this.#referred.get(table) === true;
  }

  /** Makes the transactions that name the same lock take turns, across all server processes. */
  lock(name: string): Promise<void> {
    return this.dialect.lock(this.query, name);
  }

  /** Tells the listeners in every server process, this one included, when the open transaction commits. Up to 7,000 bytes. */
  async broadcast(message: string): Promise<void> {
    this.afterCommit(() => this.#hear(message));
    await this.driver.broadcast(this.query, message);
  }

  /** Hears broadcasts. `undefined` says that some may have been missed. */
  async listen(listener: (message: string | undefined) => void): Promise<void> {
    this.#listeners.add(listener);
    await (this.#listening ??= this.driver.listen((message) => this.#hear(message)));
  }

  close(): Promise<void> {
    return this.driver.close();
  }

  get #current(): Scope | undefined {
    return this.#scope.getStore()?.current;
  }

  #hear(message: string | undefined): void {
    for (const listener of this.#listeners) listener(message);
  }

  async #enter<T>(connection: Connection, work: () => Promise<T>, outer?: Scope): Promise<[T, Callback[]]> {
    const scope = new Scope(connection, outer);
    return [await scope.run(() => this.#scope.run(scope, work)), scope.afterCommit];
  }

  async #savepoint<T>(outer: Scope, work: () => Promise<T>): Promise<T> {
    const { query } = outer.connection;
    await query(raw('SAVEPOINT nested'));
    try {
      const [result, callbacks] = await this.#enter(outer.connection, work, outer);
      await query(raw('RELEASE nested'));
      for (const callback of callbacks) outer.afterCommit.push(callback);
      return result;
    } catch (error) {
      // If the whole transaction is lost there is no savepoint, and the first error says why.
      await query(raw('ROLLBACK TO nested')).then(
        () => query(raw('RELEASE nested')),
        () => undefined,
      );
      throw error;
    }
  }

  async #runCallbacks(callbacks: readonly Callback[]): Promise<void> {
    for (const callback of callbacks) {
      try {
        await callback();
      } catch (error) {
        // The write is committed, so its caller must not be told that it failed.
        new Logger('Kontor').error(error);
      }
    }
  }
}
