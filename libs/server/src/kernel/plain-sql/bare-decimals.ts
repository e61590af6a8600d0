import { readExact } from '#core';
import { traitsOf } from '../sql/column-types.js';
import type { TableShape } from '../sql/table-shape.js';
import { DecimalParameter, decimalParameter } from './decimals.js';
import { type MaskedSql, NAME } from './masked-sql.js';
import type { TablesUsed } from './tables-used.js';

const VALUE = String.raw`(?:\$\d+|-?\d+(?:\.\d+)?)`;
const COLUMN = String.raw`(?:(${NAME})\.)?(${NAME})`;
const LEFT = String.raw`(?<=[(,]\s*|\b(?:WHERE|HAVING|AND|OR|NOT|ON|WHEN|SET|SELECT)\s+)(?:(?:SUM|MIN|MAX|AVG)\(${COLUMN}\)|${COLUMN})`;
const RIGHT = String.raw`\s*(?:[<>!]?=|<>|[<>])\s*${VALUE}|\s+(?:NOT\s+)?(?:BETWEEN\s+${VALUE}\s+AND\s+${VALUE}|IN\s*\(${VALUE}(?:\s*,\s*${VALUE})*\))`;
/** A column and values, with no arithmetic on either side. */
const COMPARISON = new RegExp(String.raw`${LEFT}(${RIGHT})(?![\w.]|\s*[-+*/%|:])`, 'giu');

export interface Statement {
  readonly masked: MaskedSql;
  readonly used: TablesUsed;
  /** By their names in lower case. */
  readonly tables: ReadonlyMap<string, TableShape>;
}

/** The scale of the decimal column that a name stands for, where that is certain. */
function scaleOf(
  { masked, used, tables }: Statement,
  qualifier: string | undefined,
  token: string,
): number | undefined {
  const name = masked.nameOf(token);
  const candidates = qualifier ? (used.aliases.get(masked.nameOf(qualifier)) ?? []) : used.all;
  const scales = [...candidates].flatMap((table) =>
    Object.entries(tables.get(table)?.columns ?? {})
      .filter(([column]) => column.toLowerCase() === name)
      .map(([, shape]) => (traitsOf(shape).sized ? shape.scale : undefined)),
  );
  // A subquery may have given the name to something else.
  const isGiven = (): boolean =>
    /\bSELECT\b[^]*\bSELECT\b/i.test(masked.code) &&
    [...masked.code.matchAll(new RegExp(String.raw`\bAS\s+(${NAME})`, 'giu'))].some(
      ([, given = '']) => masked.nameOf(given) === name,
    );
  return new Set(scales).size === 1 && (qualifier || !isGiven()) ? scales[0] : undefined;
}

/**
 * Gives a value that stands right beside a decimal column that column's scale, or `total > 100` would count cents
 * on SQLite. The code has numbered placeholders, and `values` gains what it needs.
 */
export function scaleBareDecimals(statement: Statement, code: string, values: unknown[]): string {
  return code.replace(COMPARISON, (whole: string, ...groups: (string | undefined)[]) => {
    const [innerQualifier, inner, qualifier, column = '', right = ''] = groups;
    const scale = inner ? scaleOf(statement, innerQualifier, inner) : scaleOf(statement, qualifier, column);
    if (scale === undefined) return whole;
    const mayStore = statement.used.written.size > 0 && right.trim().startsWith('=');
    const scaled = (value: unknown): unknown => {
      if (Array.isArray(value)) return value.map(scaled);
      const number = readExact(value);
      if (!number) return value;
      return mayStore ? decimalParameter(number, scale) : new DecimalParameter(number.toFixed(), scale);
    };
    const replaced = right.replace(new RegExp(VALUE, 'g'), (value) => {
      const given = value.startsWith('$') ? values[Number(value.slice(1)) - 1] : value;
      return `$${values.push(scaled(given))}`;
    });
    return whole.slice(0, -right.length) + replaced;
  });
}
