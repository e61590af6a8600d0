import { keyFor, typeOf } from '#core';
import { StartupError } from '../errors/startup-error.js';
import { LEDGER_TABLE } from '../migrations/tracks/ledger.js';
import { quote } from '../sql/sql.js';
import { isBinary, selectAll, type SourceColumn } from './catalog.js';
import { describeColumn, describeKey } from './describe-column.js';
import type { ContainerDescription, DatabaseDescription, FieldDescription } from './description.js';
import { camelCase, type NamedTable, nameTables, readCatalog } from './naming.js';
import { Profile } from './profile.js';
import { readingFrom, type Source } from './source.js';

interface Survey extends NamedTable {
  readonly profiles: ReadonlyMap<SourceColumn, Profile>;
  readonly id: FieldDescription;
}

interface Context {
  readonly source: Source;
  readonly surveys: readonly Survey[];
  readonly notes: string[];
}

// SQLite lets a foreign key spell names in any case.
const same = (a: string | undefined, b: string | undefined): boolean => a?.toLowerCase() === b?.toLowerCase();

async function survey(source: Source, named: NamedTable): Promise<Survey> {
  const columns = named.table.columns.filter((column) => !isBinary(column));
  const profiles = new Map(columns.map((column) => [column, new Profile()]));
  const inOrder = [...profiles.values()];
  for await (const page of source.pages(selectAll(named.table, columns, source.location.kind === 'postgres')))
    for (const row of page) inOrder.forEach((profile, index) => profile.add(row[`c${index}`] ?? null));
  const key = named.columns.get('id');
  const profile = key && profiles.get(key);
  return { ...named, profiles, id: describeKey(key, profile) };
}

/** The reference for a column that is a foreign key, or why there can be none. */
async function referenceOf(
  { source, surveys }: Context,
  { table }: Survey,
  column: SourceColumn,
): Promise<FieldDescription | string | undefined> {
  const key = table.foreignKeys.find(({ columns }) => columns.length === 1 && same(columns[0], column.name));
  if (!key) return undefined;
  const target =
    surveys.find((other) => other.table.name === key.table) ??
    surveys.find((other) => same(other.table.name, key.table));
  const id = target?.columns.get('id');
  if (!target || !id || isBinary(id) || !same(key.to[0] ?? id.name, id.name))
    return `it does not point at the key of a table here (${key.table})`;
  const value = `own.${quote(column.name)}`;
  const [orphan] = await source.all(
    `SELECT ${value} AS value FROM ${quote(table.name)} own WHERE CAST(${value} AS TEXT) != '' AND NOT EXISTS
      (SELECT 1 FROM ${quote(target.table.name)} other WHERE other.${quote(id.name)} = ${value}) LIMIT 1`,
  );
  if (orphan) return `its value ${orphan.value} is not in ${target.table.name}`;
  return {
    kind: 'reference',
    target: target.name,
    options: typeOf(target.id).id === 'chosen' ? { key: keyFor(target.id) } : {},
  };
}

/** Whether every row can be reached from the roots, which those in a circle cannot. */
async function isTree(source: Source, { table, columns }: Survey, link: string): Promise<boolean> {
  const [name, id, parent] = [table.name, columns.get('id')?.name, columns.get(link)?.name].map((part) =>
    quote(part ?? ''),
  );
  const [counts] = await source.all(
    `WITH RECURSIVE kontor_reached(id) AS (
        SELECT ${id} FROM ${name} WHERE COALESCE(CAST(${parent} AS TEXT), '') = ''
        UNION ALL SELECT own.${id} FROM ${name} own JOIN kontor_reached ON own.${parent} = kontor_reached.id)
      SELECT (SELECT COUNT(*) FROM kontor_reached) AS reached, (SELECT COUNT(*) FROM ${name}) AS total`,
  );
  return counts?.reached === counts?.total;
}

async function describeFields(context: Context, own: Survey): Promise<Record<string, FieldDescription>> {
  const fields: Record<string, FieldDescription> = {};
  for (const [name, column] of own.columns) {
    const note = (remark: string): unknown =>
      context.notes.push(`${own.table.name}.${column.name} ${remark}.`);
    const profile = own.profiles.get(column);
    if (!profile) {
      note('is binary, and is left out');
      continue;
    }
    const found = await referenceOf(context, own, column);
    if (name === 'id') {
      if (found) note('becomes the id, so it cannot also be a reference');
      continue;
    }
    if (name !== camelCase(column.name)) note(`is called ${name}, as its own name is reserved or not usable`);
    if (typeof found === 'string') note(`is not a reference, because ${found}`);
    fields[name] = describeColumn(column, profile, note, typeof found === 'object' ? found : undefined);
  }
  return fields;
}

async function describeTable(context: Context, own: Survey): Promise<ContainerDescription> {
  const { name, table, id } = own;
  const note = (remark: string): unknown => context.notes.push(`${table.name} ${remark}.`);
  if (name !== camelCase(table.name)) note(`is called ${name}, as its own name is reserved or not usable`);
  if (!table.primaryKey.length) note('has no primary key, so its rows are numbered');
  for (const key of table.foreignKeys)
    if (key.columns.length > 1)
      note(`refers to ${key.table} by several columns (${key.columns.join(', ')}), which stay plain fields`);

  const fields = await describeFields(context, own);
  const fieldOf = (column: string): string =>
    [...own.columns].find(([, known]) => known.name === column)?.[0] ?? '';
  const unique: string[][] = [];
  const indexes: string[][] = [];
  for (const index of [{ columns: table.primaryKey, unique: true }, ...table.indexes]) {
    const key = index.columns.map(fieldOf);
    const [first = ''] = key;
    const field = fields[first];
    if (!field || !key.every((part) => fields[part])) continue;
    const list = index.unique ? unique : indexes;
    if (key.length > 1 && !list.some((known) => known.join() === key.join())) list.push(key);
    // Every reference has an index anyway.
    if (key.length === 1 && (index.unique || field.kind !== 'reference'))
      fields[first] = { ...field, options: { ...field.options, [index.unique ? 'unique' : 'index']: true } };
  }

  const [link, { options = {} } = {}] =
    Object.entries(fields).find(([, field]) => field.target === name) ?? [];
  const parent = link && !options.required && (await isTree(context.source, own, link)) ? link : undefined;
  if (link && !parent) note(`is not a tree, because ${link} is required or runs in a circle`);
  return { name, table: table.name, id, fields, ...(parent && { parent }), unique, indexes };
}

/** Describes an existing SQLite or PostgreSQL database as containers. It reads every row once, and writes nothing. */
export function describeDatabase(url: string): Promise<DatabaseDescription> {
  return readingFrom(url, 'Cannot describe the database.', async (source) => {
    const { tables, others } = await readCatalog(source);
    if (!tables.length) throw new StartupError('It has no tables.');
    if (tables.some(({ name }) => name === LEDGER_TABLE.name))
      throw new StartupError('It belongs to a Kontor application, whose containers already describe it.');
    const surveys: Survey[] = [];
    for (const named of nameTables(tables)) surveys.push(await survey(source, named));
    const context: Context = { source, surveys, notes: [] };
    const containers: ContainerDescription[] = [];
    for (const own of surveys) containers.push(await describeTable(context, own));
    return { containers, notes: [...context.notes, ...others.map((other) => `Not mapped: ${other}.`)] };
  });
}
