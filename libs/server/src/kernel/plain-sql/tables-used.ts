import { type MaskedSql, NAME } from './masked-sql.js';
import { tokensOf } from './parts.js';

/** The tables that a statement names, in lower case. */
export interface TablesUsed {
  readonly all: ReadonlySet<string>;
  readonly written: ReadonlySet<string>;
  /** The names that its WITH clauses define. */
  readonly defined: ReadonlySet<string>;
  /** The tables that a name before a dot may stand for. */
  readonly aliases: ReadonlyMap<string, readonly string[]>;
}

/** What is known inside one pair of parentheses. */
interface Level {
  /** False in a function such as `EXTRACT(year FROM …)`. */
  isQuery: boolean;
  inFrom: boolean;
  expects: 'read' | 'written' | undefined;
}

const DEFINITION = new RegExp(
  String.raw`(${NAME})\s*(?:\([^()]*\))?\s*\bAS\s*(?:(?:NOT\s+)?MATERIALIZED\s*)?\(`,
  'giu',
);
const STARTS_QUERY = /^(SELECT|VALUES|WITH|DELETE|UPDATE|INSERT)$/;
const ENDS_FROM = /^(WHERE|GROUP|HAVING|WINDOW|ORDER|LIMIT|OFFSET|FOR|UNION|EXCEPT|INTERSECT|RETURNING|SET)$/;
const BEFORE_TABLE = /^(ONLY|LATERAL|OR|ABORT|FAIL|IGNORE|REPLACE)$/;

function expectedAfter(word: string, before: string, after: string, level: Level): Level['expects'] {
  if (word === 'INTO' || (word === 'FROM' && before === 'DELETE')) return 'written';
  if (word === 'UPDATE') return /^(DO|FOR|KEY)$/.test(before) ? undefined : 'written';
  if (word === 'FROM') return level.isQuery && before !== 'DISTINCT' ? 'read' : undefined;
  if (word === 'IN' || word === 'USING') return level.isQuery && after !== '(' ? 'read' : undefined;
  return word === 'JOIN' || word === 'TABLE' || (word === ',' && level.inFrom) ? 'read' : undefined;
}

/** Finds tables by where they stand, so that a column or an alias may be called like one. */
export function tablesUsed(masked: MaskedSql): TablesUsed {
  const tokens = tokensOf(masked.code).map((token) => token.toUpperCase());
  const all = new Set<string>();
  const written = new Set<string>();
  const aliases = new Map<string, string[]>();
  const around: Level[] = [];
  let level: Level = { isQuery: true, inFrom: false, expects: undefined };
  tokens.forEach((token, index) => {
    const { expects } = level;
    if (expects && BEFORE_TABLE.test(token)) return;
    level.expects = undefined;
    if (token === '(') {
      around.push(level);
      level = { isQuery: !!expects, inFrom: !!expects, expects };
    } else if (token === ')') {
      level = around.pop() ?? level;
    } else if (expects && !STARTS_QUERY.test(token) && token !== 'TABLE') {
      const table = masked.nameOf(token);
      const alias = tokens[index + (tokens[index + 1] === 'AS' ? 2 : 1)] ?? token;
      all.add(table);
      if (expects === 'written') written.add(table);
      for (const name of [table, masked.nameOf(alias)])
        aliases.set(name, [...(aliases.get(name) ?? []), table]);
    } else {
      if (STARTS_QUERY.test(token)) level.isQuery = true;
      if (STARTS_QUERY.test(token) || ENDS_FROM.test(token)) level.inFrom = false;
      level.expects = expectedAfter(token, tokens[index - 1] ?? '', tokens[index + 1] ?? '', level);
      if (level.expects && token === 'FROM') level.inFrom = true;
    }
  });
  const defined = new Set([...masked.code.matchAll(DEFINITION)].map(([, name = '']) => masked.nameOf(name)));
  return { all, written, defined, aliases };
}
