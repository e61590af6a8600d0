import { createHash } from 'node:crypto';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { serialOf } from '../../sql/column-types.js';
import { quote, raw } from '../../sql/sql.js';
import { foreignKeysOf, onDeleteOf, withForeignKeys } from '../../sql/table-shape.js';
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

function keysOf(layout: Layout): Key[] {
  const { indexes = [], orders = [] } = layout;
  const all: Key[] = [
    ...indexes.map(({ columns, unique }): Key => ({ columns, kind: unique ? 'unique' : 'index' })),
    ...orders.map((columns): Key => ({ columns: [...columns, 'id'], kind: 'index' })),
    // Read backwards, an index would give the ties in the wrong order, and on PostgreSQL the empty values first.
    ...orders.map((columns): Key => ({ columns: [...columns, 'id'], kind: 'desc' })),
  ];
  const keys = [...new Map(all.map((key) => [`${key.kind} ${key.columns}`, key])).values()];
  // A plain table gets just the indexes that it states.
  if (!layout.orders) return keys;
  return keys.filter((key) => !keys.some((other) => other !== key && serves(other, key)));
}

function duplicatesIn({ name, primaryKey }: Layout, columns: readonly string[]): string {
  const [table, key, values] = [[name], primaryKey, columns].map((names) => names.map(quote).join(', '));
  const repeated = `SELECT ${values} FROM ${table} GROUP BY ${values} HAVING count(*) > 1`;
  return `SELECT ${key} FROM ${table} WHERE (${values}) IN (${repeated}) ORDER BY ${values}, ${key} LIMIT 2`;
}

function indexOf(layout: Layout, { columns, kind }: Key, postgres: boolean): Attachment {
  const name = quote(nameOf(layout.name, columns, kind));
  const parts = columns.map(quote);
  const emptyLast = postgres && layout.columns[columns.at(-2) ?? '']?.nullable ? ' NULLS LAST' : '';
  if (kind === 'desc') parts.splice(-2, 1, `${parts.at(-2)} DESC${emptyLast}`);
  // SQLite ends every index with the integer id by itself.
  if (!postgres && kind !== 'unique' && parts.length > 1 && columns.at(-1) === serialOf(layout)) parts.pop();
  const unique = kind === 'unique' ? 'UNIQUE ' : '';
  return {
    table: layout.name,
    columns,
    ...(unique && { duplicates: duplicatesIn(layout, columns) }),
    create: [`CREATE ${unique}INDEX ${name} ON ${quote(layout.name)} (${parts.join(', ')})`],
    drop: [`DROP INDEX IF EXISTS ${name}`],
  };
}

export const indexesOf = ({ dialect }: Database, layout: Layout): Attachment[] =>
  keysOf(layout).map((key) => indexOf(layout, key, dialect.name === 'postgres'));

/** PostgreSQL's foreign keys. They come after all tables, which may refer to each other. SQLite has them in the table itself. */
export function constraintsOf({ dialect }: Database, layout: Layout): Attachment[] {
  if (dialect.name !== 'postgres') return [];
  const table = quote(layout.name);
  const listed = (names: readonly string[]): string => names.map(quote).join(', ');
  return foreignKeysOf(layout).map((key) => {
    const name = quote(nameOf(layout.name, key.columns, 'reference'));
    const target = `${quote(key.table)} (${listed(key.to)}) ON DELETE ${onDeleteOf(key)}`;
    return {
      table: layout.name,
      columns: key.columns,
      create: [
        `ALTER TABLE ${table} ADD CONSTRAINT ${name} FOREIGN KEY (${listed(key.columns)}) REFERENCES ${target}`,
      ],
      drop: [`ALTER TABLE ${table} DROP CONSTRAINT IF EXISTS ${name}`],
    };
  });
}

/** A table with only those foreign keys that lead to one of `layouts`. */
export const within = (layouts: readonly Layout[], layout: Layout): Layout =>
  withForeignKeys(
    layout,
    foreignKeysOf(layout).filter(({ table }) => layouts.some(({ name }) => name === table)),
  );

/** The indexes of these tables, and the foreign keys among them. */
export async function attachmentsOf(database: Database, layouts: readonly Layout[]): Promise<Attachment[]> {
  return [
    ...layouts.flatMap((layout) => indexesOf(database, layout)),
    ...(await searchAttachments(database, layouts)),
    ...layouts.flatMap((layout) => constraintsOf(database, within(layouts, layout))),
  ];
}

export async function detach(database: Database, attachments: readonly Attachment[]): Promise<void> {
  // Backwards, because a foreign key may rest on an index.
  for (const statement of attachments.toReversed().flatMap(({ drop }) => drop))
    await database.query(raw(statement));
}

export async function attach(database: Database, attachments: readonly Attachment[]): Promise<void> {
  for (const { table, columns, duplicates, create } of attachments) {
    const run = async (): Promise<void> => {
      for (const statement of create) await database.query(raw(statement));
    };
    try {
      // Without a savepoint, PostgreSQL would answer no query after the failure.
      await (duplicates ? database.transaction(run) : run());
    } catch (error) {
      if (!duplicates || database.dialect.classify(error) !== 'unique') throw error;
      // Values may be the same only since they were converted, and then the old data does not show which.
      const keys = (await database.query(raw(duplicates))).map((row) => Object.values(row).join('/'));
      throw new StartupError(
        `${table} has several records with the same ${columns.join(' and ')}. Two of them are ${keys.join(' and ')}.`,
      );
    }
  }
}
