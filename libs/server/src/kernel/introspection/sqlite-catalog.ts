import type { Catalog, SourceTable } from './catalog.js';
import type { Source } from './source.js';

type Text<K extends string> = Record<K, string>;

async function readTable(source: Source, name: string, others: string[]): Promise<SourceTable> {
  const columns = await source.all<Text<'name' | 'type' | 'notnull' | 'dflt_value' | 'pk' | 'hidden'>>(
    'SELECT * FROM pragma_table_xinfo(?)',
    name,
  );
  for (const column of columns)
    if (column.hidden !== '0') others.push(`the formula of ${name}.${column.name}`);
  const foreignKeys = await source.all<Text<'table' | 'columns' | 'targets'>>(
    `SELECT "table", json_group_array("from") AS columns, json_group_array("to") FILTER (WHERE "to" IS NOT NULL) AS targets
      FROM pragma_foreign_key_list(?) GROUP BY id`,
    name,
  );
  const indexes = await source.all<Text<'name' | 'unique' | 'partial' | 'columns'>>(
    `SELECT *, (SELECT json_group_array(name) FROM pragma_index_info(list.name)) AS columns
      FROM pragma_index_list(?) list WHERE origin != 'pk' ORDER BY name`,
    name,
  );
  return {
    name,
    columns: columns.map((column) => ({
      name: column.name,
      type: column.type.toLowerCase(),
      notNull: column.notnull === '1' || column.pk !== '0',
      default: column.dflt_value,
    })),
    primaryKey: columns
      .filter(({ pk }) => pk !== '0')
      .sort((a, b) => Number(a.pk) - Number(b.pk))
      .map((column) => column.name),
    foreignKeys: foreignKeys.map((key) => ({
      table: key.table,
      columns: JSON.parse(key.columns),
      to: JSON.parse(key.targets),
    })),
    indexes: indexes.flatMap((index) => {
      const keys = JSON.parse(index.columns);
      if (index.partial === '0' && !keys.includes(null))
        return { columns: keys, unique: index.unique === '1' };
      others.push(`the index ${index.name}`);
      return [];
    }),
  };
}

export async function readSqliteCatalog(source: Source): Promise<Catalog> {
  const objects = await source.all<Text<'name' | 'type' | 'sql'>>(
    `SELECT name, COALESCE(list.type, master.type) AS type, sql FROM sqlite_master master LEFT JOIN pragma_table_list list USING (name)
      WHERE master.type != 'index' AND name NOT GLOB 'sqlite_*' ORDER BY name`,
  );
  const tables: SourceTable[] = [];
  const others: string[] = [];
  for (const { name, type, sql } of objects) {
    if (type === 'table') tables.push(await readTable(source, name, others));
    else if (type !== 'shadow') others.push(`the ${type === 'virtual' ? 'virtual table' : type} ${name}`);
    if (type === 'table' && /\bCHECK\s*\(/i.test(sql)) others.push(`the checks of ${name}`);
  }
  return { tables, others };
}
