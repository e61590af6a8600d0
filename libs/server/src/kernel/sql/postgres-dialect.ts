import { exact } from '#core';
import { traitsOf } from './column-types.js';
import { codeOf, type Dialect } from './dialect.js';
import { quote, raw, sql } from './sql.js';

// Class 08 is a failed connection, 53 a lack of resources, 57P a shutdown; the rest are the network's.
const UNAVAILABLE = /^(08|53|57P|ECONN|EPIPE|ETIMEDOUT|ENOTFOUND|EAI_AGAIN|EHOSTUNREACH|ENETUNREACH)/;
const LOST_CONNECTION =
  /Connection terminated|timeout exceeded when trying to connect|not queryable|Query runner already released/;

const literally = (text: string): string => text.replace(/[\\%_]/g, '\\$&');

export const postgresDialect: Dialect = {
  name: 'postgres',
  encodeBoolean: (value) => value,
  encodeDecimal: (value) => value,
  decodeDecimal: (stored) => stored,
  typed: (value, type) => sql`CAST(${value} AS ${raw(traitsOf({ type }).postgres)})`,
  isIn: (expression, values) =>
    values.length === 1 ? sql`${expression} = ${values[0]}` : sql`${expression} = ANY(${values})`,
  contains: (expression, text) => sql`${expression} LIKE ${`%${literally(text)}%`}`,
  startsWith: (expression, text) => sql`${expression} LIKE ${`${literally(text)}%`}`,
  // pg_trgm indexes serve LIKE as it is.
  searchIndex: () => undefined,
  // Its planner has statistics.
  broad: (condition) => condition,
  sum: (expression) => sql`CAST(SUM(${expression}) AS TEXT)`,
  decodeSum: (stored, scale) => exact(stored).toFixed(scale),
  dateText: (expression, timeZone) =>
    sql`to_char(${timeZone ? sql`${expression} AT TIME ZONE ${timeZone}` : expression}, 'YYYY-MM-DD')`,
  // Weaker than FOR UPDATE: others can still add references to the row.
  rowLock: raw('FOR NO KEY UPDATE'),
  async lock(query, name) {
    await query(sql`SELECT pg_advisory_xact_lock(hashtext(${name}))`);
  },
  async nextIds(query, table, count, above, serial = 'id') {
    const sequence = sql`CAST(pg_get_serial_sequence(${quote(table)}, ${serial}) AS regclass)`;
    if (above)
      await query(
        sql`SELECT setval(${sequence}, ${above}) WHERE ${above} > COALESCE(pg_sequence_last_value(${sequence}), 0)`,
      );
    const rows = count
      ? await query(sql`SELECT nextval(${sequence}) AS id FROM generate_series(1, ${count})`)
      : [];
    return rows.map(({ id }) => id as number);
  },
  foreignKeysTo: (table) => sql`SELECT 1 FROM pg_constraint WHERE confrelid = to_regclass(${quote(table)})`,
  classify(error) {
    const code = codeOf(error);
    if (code === '23505') return 'unique';
    if (code === '23503') return 'reference';
    if (code === '54000') return 'tooLarge';
    return UNAVAILABLE.test(code) || LOST_CONNECTION.test(String(error)) ? 'unavailable' : undefined;
  },
};
