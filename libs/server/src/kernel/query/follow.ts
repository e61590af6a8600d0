import { type ContainerModel, type FieldModel, isNumeric, type SortKey } from '#core';
import { join, raw, type Sql, sql } from '../sql/sql.js';
import { column, from, type Source, subSource } from './source.js';
import { cell, isMasked, orderedColumn, where } from './where.js';

/** A value from the record at the end of some references; NULL where one of them is empty or leads out of sight. */
export function follow(
  source: Source,
  [reference, ...rest]: readonly FieldModel[],
  value: (target: Source) => Sql,
): Sql {
  if (!reference) return value(source);
  const target = subSource(source, reference.related as ContainerModel);
  return sql`(SELECT ${follow(target, rest, value)} FROM ${from(target)} WHERE ${column(target, 'id')} = ${cell(source, reference)} AND ${where(target)})`;
}

/** The SQL twin of `labelOf`. */
export function label(source: Source, columnOf = (field: FieldModel): string => field.name): Sql {
  const { labelFields, id } = source.container;
  const textOf = (field: FieldModel): Sql => sql`CAST(${cell(source, field, columnOf(field))} AS TEXT)`;
  const parts = labelFields.map(textOf);
  return sql`COALESCE(${parts.length > 1 ? sql`NULLIF(concat_ws(' ', ${join(parts)}), '')` : join(parts)}, ${textOf(id)})`;
}

function sortValue(source: Source, field: FieldModel): Sql {
  if (field.kind !== 'reference') return cell(source, field, orderedColumn(field));
  return follow(source, [field], (target) => {
    const [only, ...more] = target.container.labelFields;
    return only && isNumeric(only) && !more.length ? cell(target, only) : label(target, orderedColumn);
  });
}

/** Empty values come last in both directions, and `id` breaks ties. */
export function orderBy(source: Source, keys: readonly SortKey[]): Sql {
  const { id, generatesId } = source.container;
  const terms = keys.map(({ references, field, descending }) => {
    const neverEmpty =
      !references.length && !field.related && (field === id || field.required) && !isMasked(source, field);
    const value = follow(source, references, (target) => sortValue(target, field));
    return sql`${value} ${raw(`${descending ? 'DESC' : 'ASC'}${neverEmpty ? '' : ' NULLS LAST'}`)}`;
  });
  const last = keys.at(-1);
  if (last?.field === id && !last.references.length && generatesId) return join(terms);
  return join([...terms, ...(generatesId ? [] : [sortValue(source, id)]), column(source, 'id')]);
}
