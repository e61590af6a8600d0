import { traitsOf } from './column-types.js';
import { codeOf, type Dialect } from './dialect.js';
import { identifier, raw, sql } from './sql.js';

const BILLION = 1_000_000_000n;

/** `"1810"` at scale 2 is `"18.10"`. */
function placePoint(units: string, scale: number): string {
  if (!scale) return units;
  const negative = units.startsWith('-');
  const digits = (negative ? units.slice(1) : units).padStart(scale + 1, '0');
  return `${negative ? '-' : ''}${digits.slice(0, -scale)}.${digits.slice(-scale)}`;
}

export const sqliteDialect: Dialect = {
  name: 'sqlite',
  encodeBoolean: Number,
  // SQLite has no exact decimal, so one is stored as a count of its smallest unit.
  encodeDecimal: (value) => BigInt(value.replace('.', '')),
  decodeDecimal: placePoint,
  typed: (value, type) => sql`CAST(${value} AS ${raw(traitsOf({ type }).sqlite)})`,
  isIn(expression, values) {
    if (values.length === 1) return sql`${expression} = ${values[0]}`;
    // One parameter for any number of values: no limit to meet, and one statement to prepare.
    const json = `[${values.map((value) => (typeof value === 'bigint' ? value : JSON.stringify(value))).join()}]`;
    return sql`${expression} IN (SELECT value FROM json_each(${json}))`;
  },
  contains: (expression, text) => sql`instr(${expression}, ${text}) > 0`,
  startsWith: (expression, text) =>
    sql`(${expression} >= ${text} AND ${expression} < ${`${text}\u{10ffff}`})`,
  searchIndex(table, text) {
    if ([...text].length < 3) return undefined;
    return sql`SELECT rowid FROM ${identifier(table)} WHERE ${identifier(table)} MATCH ${`"${text.replaceAll('"', '""')}"`}`;
  },
  broad: (condition) => sql`likelihood(${condition}, 0.1)`,
  // Summed in two halves, because SUM fails past 64 bits.
  sum: (expression) =>
    sql`SUM(${expression} / ${raw(`${BILLION}`)}) || ' ' || SUM(${expression} % ${raw(`${BILLION}`)})`,
  decodeSum(stored, scale) {
    const [high = '0', low = '0'] = stored?.split(' ') ?? [];
    return placePoint(String(BigInt(high) * BILLION + BigInt(low)), scale);
  },
  dateText: (expression, timeZone) =>
    timeZone ? sql`kontor_local_date(${expression}, ${timeZone})` : expression,
  rowLock: undefined,
  lock: async () => undefined,
  async nextIds(query, table, count, above) {
    const [row] = await query(sql`SELECT seq FROM sqlite_sequence WHERE name = ${table}`);
    const last = Math.max(Number(row?.seq ?? 0), above);
    const end = BigInt(last + count);
    await query(
      row
        ? sql`UPDATE sqlite_sequence SET seq = ${end} WHERE name = ${table}`
        : sql`INSERT INTO sqlite_sequence VALUES (${table}, ${end})`,
    );
    return Array.from({ length: count }, (_, index) => last + index + 1);
  },
  foreignKeysTo: (table) =>
    sql`SELECT 1 FROM sqlite_master t, pragma_foreign_key_list(t.name) k WHERE t.type = 'table' AND k."table" = ${table} COLLATE NOCASE`,
  classify(error) {
    const code = codeOf(error);
    if (/^SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY)/.test(code)) return 'unique';
    if (code === 'SQLITE_CONSTRAINT_FOREIGNKEY') return 'reference';
    return /^SQLITE_(BUSY|FULL|IOERR|CANTOPEN|READONLY)/.test(code) ? 'unavailable' : undefined;
  },
};
