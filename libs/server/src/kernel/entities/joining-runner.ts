import { type ObjectLiteral, QueryFailedError, QueryResult } from 'typeorm';
import type { PostgresDriver } from 'typeorm/driver/postgres/PostgresDriver.js';
import { PostgresQueryRunner } from 'typeorm/driver/postgres/PostgresQueryRunner.js';
import { type Passage, requireSystem, type Statements } from '../plain-sql/statements.js';
import type { TablesUsed } from '../plain-sql/tables-used.js';
import { readOnly } from './container-entities.js';
import { isBuilt } from './portable-driver.js';
import { translate } from './translate.js';

/** The tables that have an entity, in lower case. */
export interface KnownTables {
  readonly own: ReadonlySet<string>;
  /** With the container's name. */
  readonly containers: ReadonlyMap<string, string>;
}

const noTransactions = (): Promise<never> =>
  Promise.reject(
    new Error(
      'A QueryRunner cannot start or end a transaction here. Use manager.transaction(async () => { … }).',
    ),
  );

/** A query runner with no connection of its own: each statement goes wherever the caller's transaction is. */
export class JoiningRunner extends PostgresQueryRunner {
  /** Set for a container's repository, through which not even plain SQL may write a container. */
  guardsContainers = false;
  readonly #statements: Statements;
  readonly #tables: KnownTables;

  constructor(driver: PostgresDriver, statements: Statements, tables: KnownTables) {
    super(driver, 'master');
    this.#statements = statements;
    this.#tables = tables;
    // Only at `false` would a query builder start a transaction, and its one statement gets one anyway.
    Object.defineProperty(this, 'isTransactionActive', { get: () => statements.inTransaction || undefined });
  }

  override async query<T>(text: string, parameters: ObjectLiteral = [], structured = false): Promise<T> {
    if (!Array.isArray(parameters)) throw new Error('The parameters of a statement must be an array.');
    const passage = isBuilt(parameters) ? this.#forBuilt() : this.#forPlain();
    const run = this.#statements.prepare(text, parameters, passage);
    const { rows, affected } = await run().catch((error: Error) => {
      throw new QueryFailedError(text, parameters, error);
    });
    return (
      structured ? Object.assign(new QueryResult(), { raw: rows, records: rows, affected }) : rows
    ) as T;
  }

  override async clearTable(table: string): Promise<void> {
    await this.manager.deleteAll(table);
  }

  override async connect(): Promise<void> {}

  override async release(): Promise<void> {}

  override startTransaction(): Promise<void> {
    return noTransactions();
  }

  override commitTransaction(): Promise<void> {
    return noTransactions();
  }

  override rollbackTransaction(): Promise<void> {
    return noTransactions();
  }

  override stream(): Promise<never> {
    return Promise.reject(
      new Error('A query cannot be streamed here. Read it in pages, with skip and take.'),
    );
  }

  #forPlain(): Passage {
    requireSystem('Plain SQL');
    return this.guardsContainers ? { admit: (tables) => this.#refuseContainerWrites(tables) } : {};
  }

  #forBuilt(): Passage {
    const { own, containers } = this.#tables;
    return {
      rewrite: (code) => translate(code, this.#statements.dialect),
      admit: (tables) => {
        this.#refuseContainerWrites(tables);
        for (const table of tables.all) {
          if (own.has(table)) continue;
          if (containers.has(table)) requireSystem(`A query on the container ${containers.get(table)}`);
          if (!tables.defined.has(table) || table.startsWith('kontor_'))
            requireSystem(`A query on ${table}, which is no entity of the application's,`);
        }
      },
    };
  }

  #refuseContainerWrites({ written }: TablesUsed): void {
    for (const table of written) {
      const container = this.#tables.containers.get(table);
      if (container) throw readOnly(container);
    }
  }
}
