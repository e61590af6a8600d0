import type { Catalog } from './catalog.js';
import type { Source } from './source.js';

const namesOf = (table: string, numbers: string): string => `(
  SELECT json_agg(attname ORDER BY place) FROM unnest(${numbers}) WITH ORDINALITY key(number, place)
  JOIN pg_attribute ON attrelid = ${table} AND attnum = number)`;
const listOf = (item: string, rest: string): string =>
  `COALESCE((SELECT json_agg(${item}) FROM ${rest}), '[]')`;

const IS_OWN = `relnamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())`;
const IS_PLAIN_INDEX = 'indpred IS NULL AND indexprs IS NULL';

const COLUMNS = listOf(
  `json_build_object(
    'name', attname,
    'type', lower(CASE typtype WHEN 'd' THEN format_type(typbasetype, typtypmod) ELSE format_type(atttypid, atttypmod) END),
    'notNull', attnotnull OR typnotnull,
    'default', (SELECT pg_get_expr(adbin, adrelid) FROM pg_attrdef WHERE adrelid = attrelid AND adnum = attnum AND attgenerated = ''),
    'values', (SELECT json_agg(enumlabel ORDER BY enumsortorder) FROM pg_enum WHERE enumtypid = atttypid)
  ) ORDER BY attnum`,
  'pg_attribute JOIN pg_type ON pg_type.oid = atttypid WHERE attrelid = own.oid AND attnum > 0 AND NOT attisdropped',
);
const FOREIGN_KEYS = listOf(
  `json_build_object(
    'columns', ${namesOf('conrelid', 'conkey')},
    'table', (SELECT CASE WHEN ${IS_OWN} THEN relname::text ELSE oid::regclass::text END FROM pg_class WHERE oid = confrelid),
    'to', ${namesOf('confrelid', 'confkey')}
  ) ORDER BY conkey`,
  `pg_constraint WHERE conrelid = own.oid AND contype = 'f' AND conparentid = 0`,
);
const INDEXES = listOf(
  `json_build_object('columns', ${namesOf('indrelid', '(indkey::int2[])[0:indnkeyatts - 1]')}, 'unique', indisunique) ORDER BY indexrelid`,
  `pg_index WHERE indrelid = own.oid AND NOT indisprimary AND ${IS_PLAIN_INDEX}`,
);

const TABLES = `SELECT json_build_object(
    'name', relname,
    'columns', ${COLUMNS},
    'primaryKey', COALESCE((SELECT ${namesOf('conrelid', 'conkey')} FROM pg_constraint WHERE conrelid = own.oid AND contype = 'p'), '[]'),
    'foreignKeys', ${FOREIGN_KEYS},
    'indexes', ${INDEXES}
  ) AS json FROM pg_class own WHERE ${IS_OWN} AND relkind IN ('r', 'p') AND NOT relispartition ORDER BY relname`;

const OTHERS = `
  SELECT CASE relkind WHEN 'f' THEN 'the foreign table ' ELSE 'the view ' END || relname AS name
    FROM pg_class WHERE ${IS_OWN} AND relkind IN ('v', 'm', 'f')
  UNION SELECT 'the check ' || conname FROM pg_constraint JOIN pg_class ON pg_class.oid = conrelid WHERE ${IS_OWN} AND contype IN ('c', 'x')
  UNION SELECT 'the trigger ' || tgname FROM pg_trigger JOIN pg_class ON pg_class.oid = tgrelid WHERE ${IS_OWN} AND NOT tgisinternal
  UNION SELECT 'the index ' || relname FROM pg_index JOIN pg_class ON pg_class.oid = indexrelid WHERE ${IS_OWN} AND NOT (${IS_PLAIN_INDEX})
  UNION SELECT 'the formula of ' || relname || '.' || attname FROM pg_attribute JOIN pg_class ON pg_class.oid = attrelid WHERE ${IS_OWN} AND attgenerated != ''
  UNION SELECT 'the schema ' || nspname FROM pg_class JOIN pg_namespace ON pg_namespace.oid = relnamespace
    WHERE relkind = 'r' AND nspname !~ '^pg_' AND nspname NOT IN ('information_schema', current_schema())
  ORDER BY 1`;

/** Reads the first schema of the connection's search path. */
export async function readPostgresCatalog(source: Source): Promise<Catalog> {
  const tables = await source.all<{ json: string }>(TABLES);
  const others = await source.all<{ name: string }>(OTHERS);
  return { tables: tables.map(({ json }) => JSON.parse(json)), others: others.map(({ name }) => name) };
}
