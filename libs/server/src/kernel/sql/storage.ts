import { type ContainerModel, type FieldModel, fold, isDecimal, type Values } from '#core';
import type { Dialect } from './dialect.js';
import type { ColumnShape } from './table-shape.js';

// How a container's records lie in its table: `id`, `version`, a column for each stored field under
// the field's own name, and beside each text column its folded twin. Folding in Kontor, not in the
// database, is what makes SQLite and PostgreSQL sort and search alike, and with an index.

export function tableOf({ name, definition }: ContainerModel): string {
  return definition.system ? `kontor_${name}` : name;
}

/** The trigram index of a container's search fields, where SQLite has one. */
export const searchTableOf = (container: ContainerModel): string => `${tableOf(container)}__search`;

/** FTS5 finds rows by an integer, and only an integer id is stable. */
export const hasSearchIndex = (container: ContainerModel): boolean =>
  container.searchFields.length > 0 && container.id.kind === 'integer';

export const hasFoldedColumn = (field: Pick<FieldModel, 'kind'>): boolean => field.kind === 'text';
export const foldedColumn = (field: Pick<FieldModel, 'name'>): string => `${field.name}__fold`;

export function columnTypeOf(
  field: Pick<FieldModel, 'kind' | 'key'>,
): Exclude<ColumnShape['type'], 'serial'> {
  switch (field.kind) {
    case 'reference':
      return field.key ?? 'integer';
    case 'decimal':
    case 'money':
      return 'decimal';
    case 'integer':
    case 'boolean':
    case 'date':
    case 'timestamp':
      return field.kind;
    default:
      return 'text';
  }
}

/** A canonical JSON value as a parameter. */
export function encode(dialect: Dialect, field: FieldModel, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (isDecimal(field)) return dialect.encodeDecimal(value as string);
  if (field.kind === 'boolean') return dialect.encodeBoolean(value as boolean);
  return field.kind === 'json' ? JSON.stringify(value) : value;
}

/** A selected value as canonical JSON. A decimal must have been selected as text. */
export function decode(dialect: Dialect, field: FieldModel, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  if (isDecimal(field)) return dialect.decodeDecimal(value as string, field.scale ?? 0);
  if (field.kind === 'boolean') return Boolean(value);
  return field.kind === 'json' ? JSON.parse(value as string) : value;
}

/** The columns that hold these fields. */
export function columnsOf(fields: readonly FieldModel[]): string[] {
  return fields.flatMap((field) =>
    hasFoldedColumn(field) ? [field.name, foldedColumn(field)] : [field.name],
  );
}

/** A record's parameters for `columnsOf(fields)`. */
export function rowOf(dialect: Dialect, fields: readonly FieldModel[], record: Readonly<Values>): unknown[] {
  const row: unknown[] = [];
  for (const field of fields) {
    const value = record[field.name];
    row.push(encode(dialect, field, value));
    if (hasFoldedColumn(field)) row.push(typeof value === 'string' ? fold(value) : null);
  }
  return row;
}
