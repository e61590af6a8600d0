import type { Database } from '../../database/database.js';
import { quote, raw } from '../../sql/sql.js';
import type { Attachment, Layout } from './layout.js';

/** An FTS5 index that reads its text from the table itself, and the triggers that keep it. */
function fullText(table: string, columns: readonly string[]): Attachment {
  const index = quote(`${table}__search`);
  const names = columns.map(quote);
  const values = (row: string): string => ['id', ...names].map((name) => `${row}.${name}`).join(', ');
  const add = `INSERT INTO ${index} (rowid, ${names.join(', ')}) VALUES (${values('new')});`;
  const remove = `INSERT INTO ${index} (${index}, rowid, ${names.join(', ')}) VALUES ('delete', ${values('old')});`;
  const differs = names.map((name) => `old.${name} IS NOT new.${name}`).join(' OR ');
  const triggers = Object.entries({
    insert: `INSERT ON ${quote(table)} BEGIN ${add} END`,
    delete: `DELETE ON ${quote(table)} BEGIN ${remove} END`,
    update: `UPDATE OF ${names.join(', ')} ON ${quote(table)} WHEN ${differs} BEGIN ${remove} ${add} END`,
  }).map(([event, body]) => ({ name: quote(`${table}__search__${event}`), body }));
  return {
    table,
    columns,
    create: [
      `CREATE VIRTUAL TABLE ${index} USING fts5(${names.join(', ')}, content=${quote(table)}, content_rowid=id, columnsize=0, tokenize='trigram case_sensitive 1')`,
      `INSERT INTO ${index} (${index}) VALUES ('rebuild')`,
      ...triggers.map(({ name, body }) => `CREATE TRIGGER ${name} AFTER ${body}`),
    ],
    drop: [...triggers.map(({ name }) => `DROP TRIGGER IF EXISTS ${name}`), `DROP TABLE IF EXISTS ${index}`],
  };
}

function trigrams(table: string, columns: readonly string[], schema: string | undefined): Attachment {
  const index = quote(`${table}__search`);
  const parts = columns.map((column) => `${quote(column)} ${schema}.gin_trgm_ops`).join(', ');
  return {
    table,
    columns,
    create: schema ? [`CREATE INDEX ${index} ON ${quote(table)} USING gin (${parts})`] : [],
    drop: [`DROP INDEX IF EXISTS ${index}`],
  };
}

/** The schema that holds pg_trgm. Where the extension is not to be had, search works without an index. */
async function trigramSchema(database: Database): Promise<string | undefined> {
  await database
    .transaction(() => database.query(raw('CREATE EXTENSION IF NOT EXISTS pg_trgm')))
    .catch(() => undefined);
  const [row] = await database.query<{ name: string }>(
    raw(`SELECT extnamespace::regnamespace::text AS name FROM pg_extension
      WHERE extname = 'pg_trgm' AND has_schema_privilege(extnamespace, 'USAGE')`),
  );
  return row?.name;
}

export async function searchAttachments(
  database: Database,
  layouts: readonly Layout[],
): Promise<Attachment[]> {
  const postgres = database.dialect.name === 'postgres';
  const schema = postgres ? await trigramSchema(database) : undefined;
  return layouts.flatMap(({ name, search }) => {
    if (!search) return [];
    return postgres ? trigrams(name, search, schema) : fullText(name, search);
  });
}
