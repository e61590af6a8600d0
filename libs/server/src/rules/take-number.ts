import { type ActionModel, type NumberSeries, parseNumberPattern } from '#core';
import { identifier, sql } from '../database/sql.js';
import { tableOf } from '../database/storage.js';
import type { Operation } from '../records/operation.js';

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

  const [counted] = await database.query(sql`
    UPDATE kontor_counters SET last = last + 1 WHERE container = ${container.name} AND field = ${field} AND series = ${name} RETURNING last`);
  const [row] = counted
    ? [counted]
    : await database.query(sql`
        INSERT INTO kontor_counters (container, field, series, last) VALUES (${container.name}, ${field}, ${name}, ${(await highestIn(operation, field, series)) + 1})
        ON CONFLICT (container, field, series) DO UPDATE SET last = kontor_counters.last + 1 RETURNING last`);
  return prefix + String(row?.last).padStart(digits, '0') + suffix;
}

/** A new series goes on from the numbers that a seed or a copy has already put in the table. */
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
