import { types } from 'node:util';
import { exact } from '#core';
import type { Dialect } from '../sql/dialect.js';
import { DecimalParameter, encodeParameter } from './decimals.js';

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

/** Gives masked code, with either `?` or `$1`, the database's own placeholders and values. An array becomes a list. */
export function bind(dialect: Dialect, code: string, values: readonly unknown[]): [string, unknown[]] {
  const isPostgres = dialect.name === 'postgres';
  const params: unknown[] = [];
  const placed = new Map<number, string>();
  const add = (value: unknown): string => {
    params.push(encode(dialect, value));
    return isPostgres ? `$${params.length}` : '?';
  };
  let count = 0;
  const withLists = code.replace(/=\s*ANY\s*(?=\(\s*(\?|\$\d+)\s*\))/gi, ' IN ');
  const bound = withLists.replace(/\$\d/.test(code) ? /\$\d+/g : /\?/g, (placeholder) => {
    const position = placeholder === '?' ? count + 1 : Number(placeholder.slice(1));
    count = Math.max(count, position);
    // PostgreSQL takes two expressions for the same, as GROUP BY needs, only if their parameters are.
    const known = isPostgres && placed.get(position);
    const text = known || [values[position - 1]].flat().map(add).join(', ');
    placed.set(position, text);
    return text;
  });
  if (count !== values.length)
    throw new Error(
      `The statement has ${count} placeholders for ${values.length} values. A value does not go inside quotes.`,
    );
  if (!isPostgres) return [bound, params];
  // PostgreSQL has no empty list.
  return [
    bound.replace(/\b(NOT\s+)?IN\s*\(\s*\)/gi, (_, not) => (not ? "<> ALL('{}')" : "= ANY('{}')")),
    params,
  ];
}
