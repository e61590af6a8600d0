import { type ActionModel, type NumberSeries, parseNumberPattern } from '#core';
import type { Operation } from '../operation/operation.js';
import type { Row } from '../sql/dialect.js';
import { identifier, raw, sql } from '../sql/sql.js';
import { tableOf } from '../sql/storage.js';

/**
 * The next number of a series. The counter is a row in the caller's transaction: others wait for it,
 * and a refusal gives the number back, so there are no gaps and no repeats.
 */
export async function takeNumber(
  operation: Operation,
  { field, pattern }: NonNullable<ActionModel['number']>,
): Promise<string> {
  const { container, database } = operation;
  // The year is the server's, not the user's: a client's header must not choose the series.
  const year = String(new Date().getFullYear());
  const series = parseNumberPattern(pattern, year) as NumberSeries;
  const { prefix, digits, suffix } = series;
  const name = `${prefix}{}${suffix}`;

  const numberIn = (row: Row | undefined): string =>
    prefix + String(row?.last).padStart(digits, '0') + suffix;
  const [counted] = await database.query(sql`
    UPDATE kontor_counters SET last = last + 1 WHERE container = ${container.name} AND field = ${field} AND series = ${name} RETURNING last`);
  if (counted && !(await isTaken(operation, field, numberIn(counted)))) return numberIn(counted);

  // A new series goes on from the numbers that a seed or a copy has put in the table, and so does one that meets them.
  const next = (await highestIn(operation, field, series)) + 1;
  const [row] = await database.query(sql`
    INSERT INTO kontor_counters (container, field, series, last) VALUES (${container.name}, ${field}, ${name}, ${next})
    ON CONFLICT (container, field, series) DO UPDATE SET last = ${counted ? next : raw('kontor_counters.last + 1')}
    RETURNING last`);
  return numberIn(row);
}

/** Only a unique field is asked: it has the index for it, and there the same refusal would come back for ever. */
async function isTaken({ container, database }: Operation, field: string, number: string): Promise<boolean> {
  if (!container.uniqueKeys.some((key) => key.length === 1 && key[0]?.name === field)) return false;
  const table = identifier(tableOf(container));
  return (
    (await database.query(sql`SELECT 1 FROM ${table} WHERE ${identifier(field)} = ${number}`)).length > 0
  );
}

async function highestIn(
  { container, database }: Operation,
  field: string,
  { prefix, suffix }: NumberSeries,
): Promise<number> {
  const column = identifier(field);
  const rows = await database.query<{ number: string }>(
    sql`SELECT ${column} AS number FROM ${identifier(tableOf(container))} WHERE ${database.dialect.startsWith(column, prefix)}`,
  );
  return rows.reduce((highest, { number }) => {
    const counter = number.endsWith(suffix) ? number.slice(prefix.length, number.length - suffix.length) : '';
    return /^\d{1,15}$/.test(counter) ? Math.max(highest, Number(counter)) : highest;
  }, 0);
}
