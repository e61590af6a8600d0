import type { Database, Statement } from 'better-sqlite3';
import { codeOf, type Connection, type Outcome, type Row } from '../../sql/dialect.js';
import { templateOf } from '../../sql/row-template.js';

const MAX_KEPT = 500;
/** A pragma acts while it is prepared, and a `*` stands for other columns after a migration. */
const PREPARE_AFRESH = /^\s*PRAGMA|[ .]\*(\s|,|$)/i;

type Run = (params: readonly unknown[]) => Row[];

function runnerOf(statement: Statement): Run {
  if (!statement.reader) return (params) => (statement.run(params), []);
  // The driver takes four times as long to make objects as to make arrays.
  const names = statement
    .raw()
    .columns()
    .map(({ name }) => name);
  const template = templateOf(names);
  return (params) =>
    (statement.all(params) as unknown[][]).map((values) => {
      const row: Row = { ...template };
      for (let index = 0; index < names.length; index++) row[names[index] as string] = values[index];
      return row;
    });
}

export function originsOf(statement: Statement): Outcome['origins'] {
  return statement
    .columns()
    .flatMap(({ name, table, column }) => (table && column ? { name, table, column } : []));
}

function outcomeOf(statement: Statement, params: readonly unknown[]): Outcome {
  if (!statement.reader) return { rows: [], affected: statement.run(params).changes };
  const rows = runnerOf(statement.safeIntegers())(params);
  return { rows, affected: statement.readonly ? 0 : rows.length, origins: originsOf(statement) };
}

/** The native module's errors belong to whichever context loaded it first, so under Jest they are no `Error`. */
const ownError = (error: unknown): Error =>
  Object.assign(new Error((error as Error).message), { code: codeOf(error) });

/** Runs statements on a connection. Each of Kontor's own is prepared once. */
export function statementsOn(connection: Database): Connection {
  const kept = new Map<string, Run>();
  function prepared(text: string): Run {
    const run = runnerOf(connection.prepare(text));
    if (kept.size === MAX_KEPT) kept.clear();
    if (!PREPARE_AFRESH.test(text)) kept.set(text, run);
    return run;
  }
  return {
    async query({ text, params }) {
      try {
        return (kept.get(text) ?? prepared(text))(params);
      } catch (error) {
        throw ownError(error);
      }
    },
    async execute({ text, params }) {
      try {
        return outcomeOf(connection.prepare(text), params);
      } catch (error) {
        throw ownError(error);
      }
    },
  };
}
