import {
  type ColumnType,
  type ContainerModel,
  type FieldModel,
  type FieldType,
  fold,
  typeOf,
  type Values,
} from '#core';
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

/** What a field's type says of its cells. */
interface Storage {
  readonly folded: boolean;
  readonly codec: Codec | undefined;
  readonly encode: FieldType['encode'];
  readonly decode: FieldType['decode'];
}

// Asked once for each field: asking for each cell would double the time that a row takes.
const storages = new WeakMap<FieldModel, Storage>();

function storageOf(field: FieldModel): Storage {
  const known = storages.get(field);
  if (known) return known;
  const { encode, decode } = typeOf(field);
  const storage = { folded: hasFoldedColumn(field), codec: CODECS[columnTypeOf(field)], encode, decode };
  storages.set(field, storage);
  return storage;
}

function parameterOf(
  dialect: Dialect,
  field: FieldModel,
  { encode, codec }: Storage,
  value: unknown,
): unknown {
  if (value === null || value === undefined) return null;
  const stored = encode ? encode(value, field) : value;
  return codec ? codec.encode(dialect, stored) : stored;
}

function valueOf(
  dialect: Dialect,
  field: FieldModel,
  { decode, codec }: Storage,
  selected: unknown,
): unknown {
  if (selected === null || selected === undefined) return null;
  const stored = codec ? codec.decode(dialect, selected, field) : selected;
  return decode ? decode(stored, field) : stored;
}

/** A canonical JSON value as a parameter. */
export const encode = (dialect: Dialect, field: FieldModel, value: unknown): unknown =>
  parameterOf(dialect, field, storageOf(field), value);

/** A selected value as canonical JSON. A decimal must have been selected as text. */
export const decode = (dialect: Dialect, field: FieldModel, selected: unknown): unknown =>
  valueOf(dialect, field, storageOf(field), selected);

/** The same for many values of one field; none where they are canonical as they are selected. */
export function decoderOf(dialect: Dialect, field: FieldModel): ((selected: unknown) => unknown) | undefined {
  const storage = storageOf(field);
  return (storage.codec ?? storage.decode) && ((selected) => valueOf(dialect, field, storage, selected));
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
    const storage = storageOf(field);
    const value = parameterOf(dialect, field, storage, record[field.name]);
    row.push(value);
    if (storage.folded) row.push(typeof value === 'string' ? fold(value) : null);
  }
  return row;
}
