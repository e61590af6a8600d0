import type { Dialect } from '../sql/dialect.js';

const FOR_SQLITE: readonly (readonly [RegExp, string])[] = [
  // The driver has put in every default that there is.
  [/(?<=[(,] ?)DEFAULT(?=[,)])/g, 'NULL'],
  // A transaction has the whole database to itself.
  [/ FOR (NO KEY UPDATE|UPDATE|KEY SHARE|SHARE)\b[^)]*/g, ''],
  [/\bILIKE\b/gi, 'LIKE'],
  // A backslash is PostgreSQL's escape, and SQLite has none unless it is told.
  [/\bLIKE\s+(\$\d+|\uE000\d+\uE001)(?![\d.]|\s*(\|\||ESCAPE\b))/gi, "$& ESCAPE '\\'"],
  [/ OFFSET (?<!LIMIT \S+ OFFSET )(?=\d)/g, ' LIMIT -1 OFFSET '],
  [/\bCOUNT\(DISTINCT\(([^()]+,[^()]+)\)\)/g, 'COUNT(DISTINCT json_array($1))'],
];

/** Makes the masked code that TypeORM built for PostgreSQL do the same on this database. */
export function translate(code: string, dialect: Dialect): string {
  // The databases' own clocks differ from a `Date`, and from each other, in format and precision.
  const instant = `'${new Date().toISOString()}'`;
  const now = dialect.name === 'postgres' ? `CAST(${instant} AS timestamptz)` : instant;
  const timed = code
    .replace(/\bCURRENT_TIMESTAMP\b(\(\d\))?|\bNOW\(\)/gi, now)
    // That is how an upsert sets the update date.
    .replace(/ DO UPDATE SET .*/, (update) => update.replace('= DEFAULT', `= ${now}`));
  if (dialect.name === 'postgres') return timed;
  return FOR_SQLITE.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), timed);
}
