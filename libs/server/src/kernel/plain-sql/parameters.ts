import { types } from 'node:util';
import { exact } from '#core';
import type { Dialect } from '../sql/dialect.js';
import { DecimalParameter, encodeParameter } from './decimals.js';

const PLACEHOLDER = /\$\d+/g;
const Exact = exact(0).constructor;

function encode(dialect: Dialect, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (value === true || value === false) return dialect.encodeBoolean(value);
  // SQLite's driver binds every number as a float, which a column of text would store as "5.0".
  if (typeof value === 'number') return Number.isSafeInteger(value) ? BigInt(value) : value;
  if (typeof value !== 'object' || types.isUint8Array(value)) return value;
  if (value instanceof DecimalParameter) return encodeParameter(dialect, value);
  if (value instanceof Exact)
    throw new Error('A decimal in a statement needs its scale: pass decimalParameter(value, scale).');
  return types.isDate(value) ? value.toISOString() : JSON.stringify(value);
}

/** Masked code with `$1` in place of `?`, and `IN` in place of `= ANY`. It must have a placeholder for each value. */
export function numberPlaceholders(code: string, values: readonly unknown[]): string {
  let position = 0;
  const numbered = /\$\d/.test(code) ? code : code.replaceAll('?', () => `$${++position}`);
  const count = (numbered.match(PLACEHOLDER) ?? []).reduce(
    (most, found) => Math.max(most, Number(found.slice(1))),
    0,
  );
  if (count !== values.length)
    throw new Error(
      `The statement has ${count} placeholders for ${values.length} values. A value does not go inside quotes.`,
    );
  return numbered.replace(/=\s*ANY\s*(?=\(\s*\$\d+\s*\))/gi, ' IN ');
}

/** Gives code with numbered placeholders the database's own, and its values. An array becomes a list. */
export function bind(dialect: Dialect, code: string, values: readonly unknown[]): [string, unknown[]] {
  const isPostgres = dialect.name === 'postgres';
  const params: unknown[] = [];
  const placed = new Map<string, string>();
  const add = (value: unknown): string => {
    params.push(encode(dialect, value));
    if (!isPostgres) return '?';
    // Beside a whole number PostgreSQL would expect another.
    return value instanceof DecimalParameter ? `CAST($${params.length} AS numeric)` : `$${params.length}`;
  };
  const bound = code.replace(PLACEHOLDER, (placeholder) => {
    // PostgreSQL takes two expressions for the same, as GROUP BY needs, only if their parameters are.
    const known = isPostgres && placed.get(placeholder);
    const text = known || [values[Number(placeholder.slice(1)) - 1]].flat().map(add).join(', ');
    placed.set(placeholder, text);
    return text;
  });
  if (!isPostgres) return [bound, params];
  // PostgreSQL has no empty list.
  return [
    bound.replace(/\b(NOT\s+)?IN\s*\(\s*\)/gi, (_, not) => (not ? "<> ALL('{}')" : "= ANY('{}')")),
    params,
  ];
}
