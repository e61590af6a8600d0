import { groupBy } from '#core';
import { traitsOf } from '../sql/column-types.js';
import type { ColumnShape, TableShape } from '../sql/table-shape.js';
import { DecimalParameter } from './decimals.js';
import type { MaskedSql } from './masked-sql.js';
import { CLAUSE, codeOfParts, is, isGroup, isName, isOperand, type Part, partsOf, split } from './parts.js';
import type { TablesUsed } from './tables-used.js';

/** Marks an expression of Kontor's own that reckons with the values as they are stored: `kontor_stored(…)`. */
export const AS_STORED = 'kontor_stored';

export interface Statement {
  readonly masked: MaskedSql;
  readonly used: TablesUsed;
  /** By their names in lower case. */
  readonly tables: ReadonlyMap<string, TableShape>;
  readonly values: readonly unknown[];
}

/** The decimal places of a value. `NULL` and `0` fit any scale, and have `undefined`. */
type Scale = number | undefined;
/** What is not known to be a decimal or a whole number. It goes with no decimal, not even as a factor. */
const OTHER = -1;

/** An entry of a list. */
interface Item {
  readonly parts: readonly Part[];
  readonly name: string | undefined;
  readonly scale: Scale;
}

/** Where a list of clauses stands. */
interface Place {
  readonly outermost?: boolean;
  readonly isCase?: boolean;
  /** What a `WITH` calls its columns. */
  readonly names?: readonly Item['name'][];
}

const NAMES_TABLES = /^(WITH|UPDATE|FROM|JOIN|USING|WINDOW)$/;
const ENDS_TERM = /^(AND|OR|LEFT|RIGHT|FULL|INNER|CROSS)$/i;
const COMPARES = /^([=<>]|IS|NOT|IN|BETWEEN|I?LIKE)$/i;
const KEEPS_SCALE = /^(|CASE|SUM|MIN|MAX|ABS|COALESCE|NULLIF|GREATEST|LEAST)$/i;
const COUNTS = /^(COUNT|EXISTS|ROW_NUMBER|RANK|DENSE_RANK)$/i;
const HAS_NO_VALUE = /^(OVER|FILTER|CONFLICT|DISTINCT_ON)$/i;
const IN_CODE = 'the databases would not agree on the result. Select the decimal, and do this in code.';

const isDecimal = (scale: Scale): boolean => scale !== undefined && scale > 0;
const distinct = (scales: readonly Scale[]): Scale[] =>
  scales.filter((scale, index) => scale !== undefined && scales.indexOf(scale) === index);
const isStar = ({ parts }: Item): boolean => parts.at(-1) === '*';
const isAside = (part: Part): boolean => isGroup(part) && HAS_NO_VALUE.test(part.head);
const scaleOfColumn = (shape: ColumnShape): number =>
  traitsOf(shape).sqlite === 'integer' ? (shape.scale ?? 0) : OTHER;

function scaleOfValue(value: unknown): Scale {
  if (value instanceof DecimalParameter) return value.scale;
  if (value === null || value === undefined) return undefined;
  return typeof value !== 'object' && /^-?\d+$/.test(String(value)) ? 0 : OTHER;
}

/**
 * SQLite holds 18.10 as 1810. That gives PostgreSQL's answers as long as whatever is added, compared or stored
 * together has one scale. This refuses the rest, and what it cannot follow. It never changes a statement.
 */
export class ScaleCheck {
  /** What the statement's lists have given a name to. */
  readonly #named: Item[] = [];

  /** The columns of the statement's tables, by their names in lower case. */
  readonly #columns: ReadonlyMap<string, readonly { table: string; scale: number }[]>;

  constructor(private readonly statement: Statement) {
    const columns = [...statement.used.all].flatMap((table) =>
      Object.entries(statement.tables.get(table)?.columns ?? {}).map(([name, shape]) => ({
        table,
        name,
        scale: scaleOfColumn(shape),
      })),
    );
    this.#columns = groupBy(columns, ({ name }) => name.toLowerCase());
  }

  /** Checks masked code with numbered placeholders. Gives the scales of its selected decimals, by name in lower case. */
  run(code: string): Map<string, number> {
    const scales = [...this.#columns.values()].flat().map(({ scale }) => scale);
    if (![...scales, ...this.statement.values.flat().map(scaleOfValue)].some(isDecimal)) return new Map();
    const items = this.#itemsOf(partsOf(code), { outermost: true });
    const selected = new Map<string, number>();
    for (const { parts, name, scale } of items.some(isStar) ? [...this.#starred(), ...items] : items) {
      if (name) selected.set(name, scale ?? 0);
      else if (isDecimal(scale)) this.#refuse(parts, 'give this decimal a name, with AS.');
    }
    return new Map([...selected].filter(([, scale]) => isDecimal(scale)));
  }

  #starred(): Item[] {
    return this.#named.map((item) => ({ ...item, scale: item.name ? this.#ofName(item.name) : item.scale }));
  }

  #refuse(parts: readonly Part[], problem: string): never {
    throw new Error(`In "${this.statement.masked.unmask(codeOfParts(parts)).slice(0, 200)}": ${problem}`);
  }

  #common(parts: readonly Part[], scales: readonly Scale[]): Scale {
    const different = distinct(scales);
    if (different.length < 2) return different[0];
    if (!different.some(isDecimal)) return OTHER;
    return this.#refuse(
      parts,
      `a decimal with a scale of ${different.find(isDecimal)} meets a value that has another scale, or none. Pass an amount as decimalParameter(value, scale).`,
    );
  }

  /** @param within the tables that it must belong to, where the statement says so */
  #ofName(name: string, within?: readonly string[]): Scale {
    const isCertain = within?.every((table) => this.statement.tables.has(table));
    const columns = this.#columns.get(name)?.filter(({ table }) => within?.includes(table) ?? true) ?? [];
    const named = isCertain ? [] : this.#named.filter((item) => item.name === name);
    const scales = distinct([...columns, ...named].map(({ scale }) => scale));
    if (scales.length === 1) return scales[0];
    if (!scales.some(isDecimal)) return OTHER;
    return this.#refuse(
      [name],
      'this name has several scales. Put its table before it, or choose another alias.',
    );
  }

  #ofToken(token: string): Scale {
    const { masked, used, values } = this.statement;
    if (/^\$\d/.test(token))
      return this.#common([token], [values[Number(token.slice(1)) - 1]].flat().map(scaleOfValue));
    if (/^(0|NULL|DEFAULT)$/i.test(token)) return undefined;
    if (/^\d+$/.test(token)) return 0;
    if (!isName(token) || masked.unmask(token).startsWith("'")) return OTHER;
    const qualifier = token.split('.').at(-2);
    return this.#ofName(
      masked.nameOf(token),
      qualifier ? used.aliases.get(masked.nameOf(qualifier)) : undefined,
    );
  }

  #ofOperand(part: Part): Scale {
    if (!isGroup(part)) return this.#ofToken(part);
    if (part.head === AS_STORED) return undefined;
    const scales = this.#itemsOf(part.parts, { isCase: part.head === 'CASE' }).map(({ scale }) => scale);
    if (KEEPS_SCALE.test(part.head)) return this.#common([part], scales);
    if (COUNTS.test(part.head) || isAside(part)) return 0;
    return scales.some(isDecimal) ? this.#refuse([part], IN_CODE) : OTHER;
  }

  /** A sum of products, or a comparison of such sums. */
  #ofTerm(parts: readonly Part[]): Scale {
    const products: Scale[][] = [];
    let multiplies = false;
    for (const part of parts) {
      multiplies ||= part === '*';
      if (!isOperand(part)) continue;
      const scale = this.#ofOperand(part);
      if (isAside(part)) continue;
      if (multiplies) products.at(-1)?.push(scale);
      else products.push([scale]);
      multiplies = false;
    }
    const divides = parts.some((part) => is(part, /^[/%:|]$/));
    if (divides && products.flat().some(isDecimal)) this.#refuse(parts, IN_CODE);
    const scales = products.map((factors) =>
      factors.includes(OTHER) ? this.#common(parts, factors) : factors.reduce((a = 0, b = 0) => a + b),
    );
    const scale = this.#common(parts, scales);
    if (parts.some((part) => is(part, COMPARES))) return 0;
    return divides ? OTHER : scale;
  }

  #ofExpression(parts: readonly Part[]): Scale {
    const scales = split(parts, ENDS_TERM).map(([, term]) => this.#ofTerm(term));
    return scales.length > 1 ? 0 : scales[0];
  }

  /** @param selects whether an alias may come without `AS` */
  #listOf(list: readonly Part[], selects = false): Item[] {
    return split(list, /^,$/).map(([, parts]) => {
      const before = parts.at(-2);
      const last = parts.at(-1);
      const isAlias = isName(last) && (is(before, /^AS$/i) || (selects && isOperand(before)));
      const isColumn = isName(last) && parts.filter((part) => !is(part, /^DISTINCT$/i)).length === 1;
      const name = isAlias || isColumn ? this.statement.masked.nameOf(String(last)) : undefined;
      return { parts, name, scale: this.#ofExpression(isAlias ? parts.slice(0, -1) : parts) };
    });
  }

  /** The columns that an `INSERT` lists or a `SET` assigns to. */
  #stored(list: readonly Part[]): Item[] {
    const { masked, used } = this.statement;
    return split(list, /^,$/).map(([, parts]) => {
      const [target = ''] = parts;
      const scale = isGroup(target)
        ? this.#ofOperand(target)
        : this.#ofName(masked.nameOf(target), [...used.written]);
      return { parts, name: undefined, scale };
    });
  }

  /** The rows of an `INSERT`, a `UNION` or a `CASE` must agree, place by place. */
  #merged(parts: readonly Part[], rows: readonly Item[][]): Item[] {
    if (rows.length > 1 && rows.flat().some(isStar))
      this.#refuse(parts, 'name the columns, so that the scales of their decimals can be checked.');
    return (rows[0] ?? []).map((item, place) => ({
      ...item,
      scale: this.#common(
        parts,
        rows.map((row) => row[place]?.scale),
      ),
    }));
  }

  /** Reads the subqueries among a clause's tables. `x (a, b) AS (…)` gives their columns other names. */
  #readTables(clause: readonly Part[]): void {
    clause.forEach((part, index) => {
      if (!isGroup(part) || (is(clause[index + 1], /^AS$/i) && part.head)) return;
      const header = clause.slice(0, index).findLast((other) => !is(other, /^(AS|NOT)$/i));
      const names = isGroup(header) ? this.#listOf(header.parts).map(({ name }) => name) : [];
      this.#itemsOf(part.parts, { names });
    });
  }

  /** What a statement, a subquery, a `CASE` or a list in parentheses gives. */
  #itemsOf(parts: readonly Part[], { outermost, isCase, names = [] }: Place): Item[] {
    const clauses = split(parts, CLAUSE).filter(([, clause]) => clause.length);
    // First, because a list uses the names that its FROM defines.
    for (const [word, clause] of clauses) if (NAMES_TABLES.test(word)) this.#readTables(clause);
    const rows: Item[][] = [];
    const tested: Item[][] = [];
    let returned: Item[] | undefined;
    const give = (row: readonly Item[]): void => {
      const items = row.map((item, place) => ({
        ...item,
        name: names[place] ?? rows[0]?.[place]?.name ?? item.name,
      }));
      rows.push(items);
      // A table's column hides an alias of the statement's own list.
      this.#named.push(...items.filter(({ name }) => name && !(outermost && this.#columns.has(name))));
    };
    for (const [word, clause] of clauses) {
      if (word === 'SELECT') give(this.#listOf(clause, true));
      else if (word === 'VALUES') for (const row of clause.filter(isGroup)) give(this.#listOf(row.parts));
      else if (word === 'INTO') rows.push(this.#stored(clause.find(isGroup)?.parts ?? ['*']));
      else if (word === 'RETURNING') returned = this.#listOf(clause, true);
      else if (word === 'SET')
        for (const { parts, scale } of this.#stored(clause))
          this.#common(parts, [scale, this.#ofExpression(parts.slice(2))]);
      else if (isCase) (/^(THEN|ELSE)$/.test(word) ? rows : tested).push(this.#listOf(clause));
      else if (!word) rows.push(this.#listOf(clause));
      else if (!NAMES_TABLES.test(word)) this.#listOf(clause);
    }
    this.#merged(parts, tested);
    const items = this.#merged(parts, rows);
    return returned ?? (clauses.some(([word]) => word === 'INTO') ? [] : items);
  }
}
