import {
  type ContainerModel,
  convertValue,
  defaultValues,
  type FieldModel,
  Invalid,
  isDerived,
  type Model,
  typeOf,
  type Values,
} from '#core';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { isBinary, selectAll, type SourceColumn } from '../../kernel/introspection/catalog.js';
import { type NamedTable, nameTables, readCatalog } from '../../kernel/introspection/naming.js';
import type { Source } from '../../kernel/introspection/source.js';
import { misfit } from '../../kernel/migrations/steps/convert.js';
import type { Layout } from '../../kernel/migrations/schema/layout.js';
import type { Dialect } from '../../kernel/sql/dialect.js';
import { columnsOf, rowOf } from '../../kernel/sql/storage.js';
import type { Load } from './load-tables.js';

interface Context {
  readonly source: Source;
  readonly dialect: Dialect;
  /** What the user should know of the result, each said once. */
  readonly notes: Set<string>;
}

/** A field that was renamed after `from-database` finds its column by its aliases. */
function columnFor(
  { name, aliases = [] }: FieldModel,
  { table, columns }: NamedTable,
): SourceColumn | undefined {
  const column = table.columns.find((known) => aliases.includes(known.name)) ?? columns.get(name);
  return column && !isBinary(column) ? column : undefined;
}

function loadOf(
  { source, dialect, notes }: Context,
  container: ContainerModel,
  layout: Layout,
  named: NamedTable,
): Load {
  const { table } = named;
  const fields = [container.id, ...container.stored];
  const pairs = fields.flatMap((field) => {
    const column = isDerived(field) ? undefined : columnFor(field, named);
    return column ? { field, column } : [];
  });
  const columns = pairs.map(({ column }) => column);
  for (const { name } of table.columns.filter((column) => !columns.includes(column)))
    notes.add(`Left out: ${table.name}.${name}, which has no field in ${container.name}.`);

  const defaults = defaultValues(fields, { timeZone: 'UTC', user: {} });
  const unfilled = fields.find(
    (field) =>
      field.required &&
      !isDerived(field) &&
      (defaults[field.name] ?? null) === null &&
      !pairs.some((pair) => pair.field === field),
  );
  if (unfilled)
    throw new StartupError(
      `${container.name}.${unfilled.name} is required, and ${table.name} has no column for it.`,
    );

  return {
    layout,
    from: table.name,
    select: selectAll(table, columns, source.location.kind === 'postgres'),
    columns: ['version', ...columnsOf(fields)],
    rowFor(row, number) {
      const record: Values = { ...defaults, id: number };
      pairs.forEach(({ field, column }, index) => {
        const text = row[`c${index}`] ?? '';
        const value = convertValue(field, text);
        if (value instanceof Invalid || (value === null && (field.required || field === container.id))) {
          const which =
            pairs[0]?.field === container.id && index ? `the row with the key ${record.id}` : `row ${number}`;
          const problem =
            value instanceof Invalid ? misfit(text, value) : 'it is empty, and the field is required';
          throw new StartupError(`${table.name}.${column.name} in ${which}: ${problem}.`);
        }
        if (value !== null && typeOf(field).rounds?.(text, value))
          notes.add(
            `Rounded: ${table.name}.${column.name}, which is more precise than ${container.name}.${field.name}.`,
          );
        record[field.name] = value;
      });
      return [1, ...rowOf(dialect, fields, record)];
    },
  };
}

/** Pairs the tables of a database that is not Kontor's with the containers of the same names. */
export async function foreignLoads(
  context: Context,
  model: Model,
  layouts: readonly Layout[],
): Promise<Load[]> {
  const loads = nameTables((await readCatalog(context.source)).tables).flatMap((named) => {
    const container = model.get(named.name);
    const layout = layouts.find(({ name }) => name === named.name);
    if (container && layout) return loadOf(context, container, layout, named);
    context.notes.add(`Left out: ${named.table.name}, as there is no container ${named.name}.`);
    return [];
  });
  if (!loads.length)
    throw new StartupError(
      'No table of the source has a container here. Write them with "npx nx g kontor:from-database --url=<url>".',
    );
  return loads;
}
