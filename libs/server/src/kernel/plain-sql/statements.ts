import type { Database } from '../database/database.js';
import { findSession } from '../session/session.js';
import type { Dialect, Outcome } from '../sql/dialect.js';
import { Sql } from '../sql/sql.js';
import type { TableShape } from '../sql/table-shape.js';
import { MaskedSql } from './masked-sql.js';
import { bind, numberPlaceholders } from './parameters.js';
import { plainRows } from './results.js';
import { AS_STORED, ScaleCheck } from './scales.js';
import { tablesUsed, type TablesUsed } from './tables-used.js';

const ALLOWED = /^[\s(]*(SELECT|WITH|VALUES|INSERT|UPDATE|DELETE)\b/i;
const LOCKS = /\bFOR\s+(NO\s+)?(KEY\s+)?(UPDATE|SHARE)\b/i;

export function requireSystem(what: string): void {
  if (!findSession()?.system)
    throw new Error(`${what} gets past the access rules, so it works only inside runAsSystem(…).`);
}

function verify({ code }: MaskedSql): void {
  if (/;\s*\S/.test(code)) throw new Error('Send one SQL statement at a time.');
  if (!ALLOWED.test(code) || /\bOR\s+ROLLBACK\b/i.test(code))
    throw new Error(
      'A statement can only select, insert, update or delete. For a transaction call transaction(work), and change tables in a migration.',
    );
}

/** How a statement is checked and changed on its way. */
export interface Passage {
  /** Throws unless the caller may use these tables. */
  admit?(tables: TablesUsed): void;
  rewrite?(code: string): string;
}

/** The one way from an application's SQL to the database. It lends no connection, and lets nothing end a transaction. */
export class Statements {
  readonly dialect: Dialect;
  readonly #database: Database;
  readonly #listTables: () => readonly TableShape[];
  #tables: ReadonlyMap<string, TableShape> | undefined;

  constructor(database: Database, listTables: () => readonly TableShape[]) {
    this.dialect = database.dialect;
    this.#database = database;
    this.#listTables = listTables;
  }

  get inTransaction(): boolean {
    return this.#database.inTransaction;
  }

  async transaction<T>(work: () => Promise<T>): Promise<T> {
    this.#database.refuseIfUndone();
    return this.#database.transaction(work);
  }

  /** Checks a statement, and gives the function that runs it. */
  prepare(text: string, values: readonly unknown[], passage: Passage = {}): () => Promise<Outcome> {
    const masked = new MaskedSql(text, this.dialect);
    verify(masked);
    const used = tablesUsed(masked);
    passage.admit?.(used);
    const tables = (this.#tables ??= new Map(
      this.#listTables().map((table) => [table.name.toLowerCase(), table]),
    ));
    const numbered = numberPlaceholders(passage.rewrite?.(masked.code) ?? masked.code, values);
    const scales = new ScaleCheck({ masked, used, tables, values }).run(numbered);
    const [code, params] = bind(this.dialect, numbered.replaceAll(`${AS_STORED}(`, '('), values);
    const statement = new Sql(masked.unmask(code), params);
    const writes = used.written.size > 0 || LOCKS.test(code);
    return async () => {
      const outcome = await this.#database.execute(statement, writes);
      return { rows: plainRows(outcome, tables, scales), affected: outcome.affected };
    };
  }
}
