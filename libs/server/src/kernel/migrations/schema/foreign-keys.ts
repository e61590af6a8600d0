import { sameValue } from '#core';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { quote, raw, sql } from '../../sql/sql.js';
import { type ForeignKey, foreignKeysOf, onDeleteOf, type TableShape } from '../../sql/table-shape.js';
import type { SchemaEditor } from './schema-editor.js';

/** Throws for the first reference to a row that does not exist. */
export async function verifyReferences(
  database: Database,
  table: TableShape,
  keys: readonly ForeignKey[] = foreignKeysOf(table),
): Promise<void> {
  const own = (name: string): string => `own.${quote(name)}`;
  const shown = (names: readonly string[]): string =>
    names.map((name) => `CAST(${own(name)} AS TEXT)`).join(` || ', ' || `);
  for (const { columns, table: target, to } of keys) {
    const filled = columns.map((name) => `${own(name)} IS NOT NULL`).join(' AND ');
    const matches = columns.map((name, index) => `other.${quote(to[index] ?? '')} = ${own(name)}`);
    const [row] = await database.query(
      raw(`SELECT ${shown(table.primaryKey)} AS id, ${shown(columns)} AS value FROM ${quote(table.name)} own
        WHERE ${filled} AND NOT EXISTS (SELECT 1 FROM ${quote(target)} other WHERE ${matches.join(' AND ')}) LIMIT 1`),
    );
    if (row)
      throw new StartupError(
        `${table.name}.${columns.join(', ')} of record ${row.id} is ${row.value}, which is not in ${target}.`,
      );
  }
}

/** SQLite keeps foreign keys in a table's own definition, so a table that has others than it should is made anew. */
export async function restateForeignKeys(editor: SchemaEditor, table: TableShape): Promise<void> {
  const present = await editor.database.query(
    sql`SELECT "from", "table", "to", on_delete FROM pragma_foreign_key_list(${table.name})`,
  );
  const wanted = foreignKeysOf(table).flatMap((key) =>
    key.columns.map((name, index) => [name, key.table, key.to[index], onDeleteOf(key)].join()),
  );
  const found = present.map((row) => Object.values(row).join());
  if (!sameValue(found.sort(), wanted.sort())) await editor.rebuild(table);
}
