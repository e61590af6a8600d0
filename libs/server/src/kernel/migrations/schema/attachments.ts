import { createHash } from 'node:crypto';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { identifier, quote, raw, sql } from '../../sql/sql.js';
import type { Attachment, Layout } from './layout.js';
import { searchAttachments } from './search-index.js';

interface Key {
  readonly columns: readonly string[];
  readonly kind: 'unique' | 'index' | 'desc';
}

/** A readable name within PostgreSQL's 63 bytes. */
function nameOf(table: string, columns: readonly string[], kind: string): string {
  const name = `${table}__${columns.join('_')}__${kind}`;
  if (name.length <= 63) return name;
  return `${name.slice(0, 54)}_${createHash('sha256').update(name).digest('hex').slice(0, 8)}`;
}

/** Whether `other` finds all that `key` does. */
function serves(other: Key, key: Key): boolean {
  const columns = key.columns.filter((column) => column !== 'id');
  if (key.kind === 'unique' || (key.kind === 'desc') !== (other.kind === 'desc')) return false;
  // A descending index has its direction on its last column only, so a longer one is no stand-in.
  if (key.kind === 'desc') return other.columns.join() === key.columns.join();
  return columns.every((column, index) => other.columns[index] === column);
}

function keysOf({ indexes = [], orders = [] }: Layout): Key[] {
  const all: Key[] = [
    ...indexes.map(({ columns, unique }): Key => ({ columns, kind: unique ? 'unique' : 'index' })),
    ...orders.map((columns): Key => ({ columns: [...columns, 'id'], kind: 'index' })),
    // Read backwards, an index would give the ties in the wrong order, and on PostgreSQL the empty values first.
    ...orders.map((columns): Key => ({ columns: [...columns, 'id'], kind: 'desc' })),
  ];
  const keys = [...new Map(all.map((key) => [`${key.kind} ${key.columns}`, key])).values()];
  return keys.filter((key) => !keys.some((other) => other !== key && serves(other, key)));
}

function indexOf(layout: Layout, { columns, kind }: Key, postgres: boolean): Attachment {
  const name = quote(nameOf(layout.name, columns, kind));
  const parts = columns.map(quote);
  const emptyLast = postgres && layout.columns[columns.at(-2) ?? '']?.nullable ? ' NULLS LAST' : '';
  if (kind === 'desc') parts.splice(-2, 1, `${parts.at(-2)} DESC${emptyLast}`);
  // SQLite ends every index with the integer id by itself.
  if (!postgres && columns.at(-1) === 'id' && layout.columns.id?.type === 'serial') parts.pop();
  const unique = kind === 'unique' ? 'UNIQUE ' : '';
  return {
    table: layout.name,
    columns,
    create: [`CREATE ${unique}INDEX ${name} ON ${quote(layout.name)} (${parts.join(', ')})`],
    drop: [`DROP INDEX IF EXISTS ${name}`],
  };
}

/** SQLite has them in the table itself. Here they come after all tables, which may refer to each other. */
function foreignKeysOf({ name: table, columns }: Layout): Attachment[] {
  return Object.entries(columns).flatMap(([column, { references }]) => {
    if (!references) return [];
    const name = quote(nameOf(table, [column], 'reference'));
    const target = `${quote(references.table)} ("id") ON DELETE ${references.cascade ? 'CASCADE' : 'NO ACTION'}`;
    return {
      table,
      columns: [column],
      create: [
        `ALTER TABLE ${quote(table)} ADD CONSTRAINT ${name} FOREIGN KEY (${quote(column)}) REFERENCES ${target}`,
      ],
      drop: [`ALTER TABLE ${quote(table)} DROP CONSTRAINT IF EXISTS ${name}`],
    };
  });
}

export async function attachmentsOf(database: Database, layouts: readonly Layout[]): Promise<Attachment[]> {
  const postgres = database.dialect.name === 'postgres';
  return [
    ...layouts.flatMap((layout) => keysOf(layout).map((key) => indexOf(layout, key, postgres))),
    ...(await searchAttachments(database, layouts)),
    ...(postgres ? layouts.flatMap(foreignKeysOf) : []),
  ];
}

export async function detach(database: Database, attachments: readonly Attachment[]): Promise<void> {
  for (const statement of attachments.flatMap(({ drop }) => drop)) await database.query(raw(statement));
}

export async function attach(database: Database, attachments: readonly Attachment[]): Promise<void> {
  for (const { table, columns, create } of attachments) {
    try {
      for (const statement of create) await database.query(raw(statement));
    } catch (error) {
      if (database.dialect.classify(error) !== 'unique') throw error;
      throw new StartupError(`${table} has several records with the same ${columns.join(' and ')}.`);
    }
  }
}

/** Throws for the first reference to a record that does not exist. */
export async function verifyReferences(
  database: Database,
  { name: table, columns, primaryKey: [key = 'id'] }: Layout,
): Promise<void> {
  for (const [column, { references }] of Object.entries(columns)) {
    if (!references) continue;
    const value = sql`own.${identifier(column)}`;
    const [row] = await database.query(
      sql`SELECT own.${identifier(key)} AS id, ${value} AS value FROM ${identifier(table)} own WHERE ${value} IS NOT NULL
        AND NOT EXISTS (SELECT 1 FROM ${identifier(references.table)} other WHERE other.id = ${value}) LIMIT 1`,
    );
    if (row)
      throw new StartupError(
        `${table}.${column} of record ${row.id} is ${row.value}, which is not in ${references.table}.`,
      );
  }
}
