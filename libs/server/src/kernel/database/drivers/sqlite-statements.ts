import type { Database, Statement } from 'better-sqlite3';
import { codeOf, type Query, type Row } from '../../sql/dialect.js';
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

/** Runs statements on a connection, preparing each text once. */
export function statementsOn(connection: Database): Query {
  const kept = new Map<string, Run>();
  function prepared(text: string): Run {
    const run = runnerOf(connection.prepare(text));
    if (kept.size === MAX_KEPT) kept.clear();
    if (!PREPARE_AFRESH.test(text)) kept.set(text, run);
    return run;
  }
  return async ({ text, params }) => {
    try {
      return (kept.get(text) ?? prepared(text))(params);
    } catch (error) {
      // The native module's errors belong to whichever context loaded it first, so under Jest they are no `Error`.
      throw Object.assign(new Error((error as Error).message), { code: codeOf(error) });
    }
  };
}
