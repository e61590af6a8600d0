import {
  ALWAYS,
  type Condition,
  type ContainerModel,
  type FieldModel,
  fold,
  holdsForEmpty,
  NEVER,
} from '#core';
import { join, raw, type Sql, sql } from '../sql/sql.js';
import { encode, foldedColumn, hasFoldedColumn, hasSearchIndex, searchTableOf } from '../sql/storage.js';
import { column, from, realData, type Source, subSource } from './source.js';

// Access is enforced here, for every read: a hidden row is not selected, and a hidden cell is NULL.

const TRUE = raw('TRUE');
const FALSE = raw('FALSE');
const COMPARISONS = { lt: raw('<'), lte: raw('<='), gt: raw('>'), gte: raw('>=') };

export function all(parts: readonly Sql[]): Sql {
  const rest = parts.filter((part) => part !== TRUE);
  return rest.length > 1 ? sql`(${join(rest, ' AND ')})` : (rest[0] ?? TRUE);
}

function any(parts: readonly Sql[]): Sql {
  const rest = parts.filter((part) => part !== FALSE);
  return rest.length > 1 ? sql`(${join(rest, ' OR ')})` : (rest[0] ?? FALSE);
}

// Plain NOT would leave a comparison with NULL unknown, and the row out.
export const not = (part: Sql): Sql => (part === TRUE ? FALSE : sql`(${part}) IS NOT TRUE`);

/** A row rule, on the real data. */
export const rule = (source: Source, condition: Condition): Sql => test(realData(source), condition);

/** The rows that the reader can see and that meet a condition. */
export function where(source: Source, condition: Condition = ALWAYS): Sql {
  const rows = visibleRows(source);
  return all([rows === ALWAYS ? TRUE : source.dialect.broad(rule(source, rows)), test(source, condition)]);
}

const visibleRows = ({ policy, container }: Source): Condition => policy?.of(container).rows ?? ALWAYS;

/** A query for the ids of exactly the rows that `where` gives, if the search index can answer it without the table. */
export function idsFromIndex(source: Source, condition: Condition): Sql | undefined {
  if (condition.is !== 'search' || visibleRows(source) !== ALWAYS || masksSearch(source)) return undefined;
  return spansLabel(source, condition.text) ? undefined : searchIndex(source, condition.text);
}

function rowsShowing({ policy, container }: Source, field: FieldModel): Condition {
  return !policy || field === container.id ? ALWAYS : policy.of(container).rowsShowing(field.name);
}

export const isMasked = (source: Source, field: FieldModel): boolean => rowsShowing(source, field) !== ALWAYS;

/** A field's value, or NULL where the cell is hidden. */
export function cell(source: Source, field: FieldModel, name: string = field.name): Sql {
  const showing = rowsShowing(source, field);
  return showing === ALWAYS
    ? column(source, name)
    : sql`CASE WHEN ${rule(source, showing)} THEN ${column(source, name)} END`;
}

/** The column that a field is sorted and searched by. */
export const orderedColumn = (field: FieldModel): string =>
  hasFoldedColumn(field) ? foldedColumn(field) : field.name;

function test(source: Source, condition: Condition): Sql {
  if (condition === ALWAYS) return TRUE;
  if (condition === NEVER) return FALSE;
  switch (condition.is) {
    case 'and':
      return all(condition.parts.map((part) => test(source, part)));
    case 'or':
      return any(condition.parts.map((part) => test(source, part)));
    case 'not':
      return not(test(source, condition.part));
    case 'search':
      return search(source, condition.text);
    case 'empty':
      return any([
        not(rule(source, rowsShowing(source, condition.field))),
        sql`${column(source, condition.field.name)} IS NULL`,
      ]);
    default: {
      // The bare column beside the rule, rather than `cell`, leaves its index usable.
      const holds = all([rule(source, rowsShowing(source, condition.field)), testValue(source, condition)]);
      const orEmpty = condition.is === 'through' && holdsForEmpty(condition.part);
      return orEmpty ? any([holds, test(source, { is: 'empty', field: condition.field })]) : holds;
    }
  }
}

function testValue(
  source: Source,
  condition: Exclude<Extract<Condition, { field: unknown }>, { is: 'empty' }>,
): Sql {
  const { dialect } = source;
  const { field } = condition;
  const ordered = column(source, orderedColumn(field));
  switch (condition.is) {
    case 'in':
      return dialect.isIn(
        column(source, field.name),
        condition.values.map((value) => encode(dialect, field, value)),
      );
    case 'contains':
    case 'startsWith':
      return dialect[condition.is](hasFoldedColumn(field) ? ordered : sql`LOWER(${ordered})`, condition.text);
    case 'through':
      return through(source, field, condition.part);
    default: {
      const stored = encode(dialect, field, condition.value);
      const value = hasFoldedColumn(field) ? fold(stored as string) : stored;
      return sql`${ordered} ${COMPARISONS[condition.is]} ${value}`;
    }
  }
}

function through(source: Source, field: FieldModel, part: Condition): Sql {
  const target = subSource(source, field.related as ContainerModel);
  const link = column(source, field.name);
  const id = column(target, 'id');
  // A rule is mostly asked about a few rows, and a filter about all of them.
  return source.policy
    ? sql`${link} IN (SELECT ${id} FROM ${from(target)} WHERE ${where(target, part)})`
    : sql`EXISTS (SELECT 1 FROM ${from(target)} WHERE ${id} = ${link} AND ${where(target, part)})`;
}

/** The index knows nothing of hidden cells. */
const masksSearch = (source: Source): boolean =>
  source.container.searchFields.some((field) => isMasked(source, field));

/** "nancy dav" is in neither the first name nor the last, but it is what the screen shows. */
function spansLabel({ container: { labelFields, searchFields } }: Source, text: string): boolean {
  return (
    text.includes(' ') && labelFields.length > 1 && labelFields.every((field) => searchFields.includes(field))
  );
}

function searchIndex({ container, dialect, policy }: Source, text: string): Sql | undefined {
  // A row rule is also asked about values that are not in the table, and so not in the index.
  return policy && hasSearchIndex(container)
    ? dialect.searchIndex(searchTableOf(container), text)
    : undefined;
}

function search(source: Source, text: string): Sql {
  const { searchFields, labelFields } = source.container;
  const inFields = any(searchFields.map((field) => test(source, { is: 'contains', field, text })));
  if (spansLabel(source, text)) {
    const label = join(labelFields.map((field) => cell(source, field, foldedColumn(field))));
    return any([inFields, source.dialect.contains(sql`concat_ws(' ', ${label})`, text)]);
  }
  const indexed = searchIndex(source, text);
  return indexed
    ? all([sql`${column(source, 'id')} IN (${indexed})`, masksSearch(source) ? inFields : TRUE])
    : inFields;
}
