import { type ColumnType, type ContainerModel, type FieldModel, fold, typeOf, type Values } from '#core';
import type { Dialect } from './dialect.js';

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
  container.searchFields.length > 0 && container.generatesId;

export const hasFoldedColumn = (field: FieldModel): boolean => typeOf(field).searchable === true;
export const foldedColumn = (field: Pick<FieldModel, 'name'>): string => `${field.name}__fold`;

/** The type of a stored field's column. */
export function columnTypeOf(field: FieldModel): ColumnType {
  const column = typeOf(field).column(field);
  if (!column) throw new Error(`${field.name} has no column.`);
  return column;
}

interface Codec {
  encode(dialect: Dialect, value: unknown): unknown;
  decode(dialect: Dialect, value: unknown, field: FieldModel): unknown;
}

/** For the columns whose values a driver does not take and give as JSON has them. */
const CODECS: Readonly<Record<ColumnType, Codec | undefined>> = {
  decimal: {
    encode: (dialect, value) => dialect.encodeDecimal(value as string),
    decode: (dialect, value, { scale = 0 }) => dialect.decodeDecimal(value as string, scale),
  },
  boolean: {
    encode: (dialect, value) => dialect.encodeBoolean(value as boolean),
    decode: (_dialect, value) => Boolean(value),
  },
  text: undefined,
  integer: undefined,
  date: undefined,
  timestamp: undefined,
};

/** A canonical JSON value as a parameter. */
export function encode(dialect: Dialect, field: FieldModel, value: unknown): unknown {
  if (value === null || value === undefined) return null;
  const type = typeOf(field);
  const stored = type.encode ? type.encode(value, field) : value;
  const codec = CODECS[columnTypeOf(field)];
  return codec ? codec.encode(dialect, stored) : stored;
}

/** Turns a field's selected values into canonical JSON; none where they are that already. A decimal must have been selected as text. */
export function decoderOf(dialect: Dialect, field: FieldModel): ((value: unknown) => unknown) | undefined {
  const type = typeOf(field);
  const codec = CODECS[columnTypeOf(field)];
  if (!codec && !type.decode) return undefined;
  return (value) => {
    if (value === null || value === undefined) return null;
    const stored = codec ? codec.decode(dialect, value, field) : value;
    return type.decode ? type.decode(stored, field) : stored;
  };
}

/** One selected value as canonical JSON. */
export function decode(dialect: Dialect, field: FieldModel, value: unknown): unknown {
  const decoder = decoderOf(dialect, field);
  return decoder ? decoder(value) : (value ?? null);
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
    const value = encode(dialect, field, record[field.name]);
    row.push(value);
    if (hasFoldedColumn(field)) row.push(typeof value === 'string' ? fold(value) : null);
  }
  return row;
}
