import type { Values } from '#core';
import type { Provider } from '@nestjs/common';
import { Database } from '../database/database.js';
import type { Outcome } from '../sql/dialect.js';
import { sql } from '../sql/sql.js';
import type { TableShape } from '../sql/table-shape.js';
import { requireSystem, Statements } from './statements.js';

/**
 * SQL of the application's own, as tagged templates: each value becomes a parameter, and an array a list of them.
 * It joins the open transaction by itself. It gets past the access rules, so it works only inside `runAsSystem`.
 */
export class PlainSql {
  /** Which database it is, for what the two spell differently. */
  readonly dialect: 'sqlite' | 'postgres';
  readonly #statements: Statements;

  /** @internal */
  constructor(statements: Statements) {
    this.dialect = statements.dialect.name;
    this.#statements = statements;
  }

  /** Runs a statement, and answers with its rows. */
  async query<R = Values>(strings: TemplateStringsArray, ...values: readonly unknown[]): Promise<R[]> {
    return (await this.#run(strings, values)).rows as R[];
  }

  /** Runs a write, and answers with the number of rows that it changed. */
  async execute(strings: TemplateStringsArray, ...values: readonly unknown[]): Promise<number> {
    return (await this.#run(strings, values)).affected;
  }

  /** Runs `work` all or nothing. Every repository and statement inside it joins in. */
  transaction<T>(work: () => Promise<T>): Promise<T> {
    return this.#statements.transaction(work);
  }

  #run(strings: TemplateStringsArray, values: readonly unknown[]): Promise<Outcome> {
    requireSystem('Plain SQL');
    if (!Array.isArray(strings))
      throw new Error('Write plain SQL as a tagged template, without parentheses: sql.query`SELECT …`.');
    const { text, params } = sql(strings as TemplateStringsArray, ...values);
    return this.#statements.prepare(text, params)();
  }
}

/** @param listTables every table of the database; it is not called until a statement needs it */
export const plainSqlProviders = (listTables: () => readonly TableShape[]): Provider[] => [
  {
    provide: Statements,
    inject: [Database],
    useFactory: (database: Database) => new Statements(database, listTables),
  },
  {
    provide: PlainSql,
    inject: [Statements],
    useFactory: (statements: Statements) => new PlainSql(statements),
  },
];
