import { types } from 'node:util';
import { exact, isDate, readExact } from '#core';
import type { ColumnMetadata } from 'typeorm/metadata/ColumnMetadata.js';
import { DateUtils } from 'typeorm/util/DateUtils.js';
import { DecimalParameter, exactOrThrow, readDecimal } from '../plain-sql/decimals.js';
import type { ColumnShape } from '../sql/table-shape.js';

type Column = ColumnMetadata;

/** A type of column whose values are the same on both databases. */
export interface PortableType {
  /** How an entity may name it. */
  readonly names: readonly (string | { readonly name: string })[];
  shape(column: Column): Pick<ColumnShape, 'type' | 'precision' | 'scale'>;
  /** What is wrong with the column's options, if anything. */
  verify?(column: Column): string | false;
  /** What `store` takes, to complete "… must be". */
  expected(column: Column): string;
  /** A value as a parameter, or `undefined` if the column cannot hold it. SQLite would take anything. */
  store(value: unknown, column: Column): unknown;
  /** A selected value as the entity's. It is also given its own results. */
  load?(stored: unknown, column: Column): unknown;
  /** A value as a parameter to compare the column with. It is also given its own results. */
  compare?(value: unknown, column: Column): unknown;
}

const MAX_DIGITS = 18;
const UUID = /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/i;
const asText = (): Pick<ColumnShape, 'type'> => ({ type: 'text' });

const text: PortableType = {
  names: [String, 'varchar', 'character varying', 'text'],
  shape: asText,
  expected: ({ length }) => `text${length && ` of up to ${length} characters`}, without the character U+0000`,
  store(value, { length }) {
    if (typeof value !== 'string' || value.includes('\0')) return undefined;
    return !length || [...value].length <= Number(length) ? value : undefined;
  },
};

const uuid: PortableType = {
  names: ['uuid'],
  shape: asText,
  expected: () => 'a UUID',
  store: (value) => (typeof value === 'string' && UUID.test(value) ? value : undefined),
};

const integer: PortableType = {
  names: [Number, 'integer', 'int', 'int4', 'int8', 'smallint', 'bigint'],
  shape: ({ isGenerated }) => ({ type: isGenerated ? 'serial' : 'integer' }),
  expected: () => 'a whole number that JavaScript holds exactly',
  store(value) {
    const number = /^-?\d+$/.test(String(value)) ? Number(value) : undefined;
    return Number.isSafeInteger(number) ? number : undefined;
  },
  load: Number,
};

export const float: PortableType = {
  names: ['float', 'double precision', 'real'],
  shape: () => ({ type: 'float' }),
  expected: () => 'a finite number',
  store: (value) => readExact(value)?.toNumber(),
  load: Number,
};

const numberIn = (value: unknown): unknown => (value instanceof DecimalParameter ? value.value : value);
const digitsBefore = ({ precision, scale = 0 }: Column): number => (precision ?? MAX_DIGITS) - scale;
let lastCompared: DecimalParameter | undefined;

export const decimal: PortableType = {
  names: ['decimal', 'numeric'],
  shape: ({ precision, scale }) => ({ type: 'decimal', precision: precision ?? MAX_DIGITS, scale }),
  verify: ({ precision, scale = -1 }) =>
    (scale < 0 || scale > (precision ?? MAX_DIGITS) || (precision ?? 0) > MAX_DIGITS) &&
    `a decimal needs a scale, and a precision from that to ${MAX_DIGITS}`,
  expected: (column) => `a number with up to ${digitsBefore(column)} digits before the point`,
  store(value, column) {
    const number = readExact(numberIn(value))?.round(column.scale);
    const fits = number?.abs().lt(exact(10).pow(digitsBefore(column)));
    return number && fits ? new DecimalParameter(number.toFixed(), column.scale ?? 0) : undefined;
  },
  load: (stored, { scale = 0 }) => readDecimal(stored, scale),
  compare(value, { scale = 0 }) {
    const digits = exactOrThrow(numberIn(value)).toFixed();
    // TypeORM finds what a save changes by passing the old and the new value through here, and comparing with ===.
    if (lastCompared?.value !== digits || lastCompared.scale !== scale)
      lastCompared = new DecimalParameter(digits, scale);
    return lastCompared;
  },
};

const boolean: PortableType = {
  names: [Boolean, 'boolean', 'bool'],
  shape: () => ({ type: 'boolean' }),
  expected: () => 'true or false',
  store: (value) => (typeof value === 'boolean' ? value : undefined),
  load: Boolean,
};

const dayOf = (value: unknown, { utc }: Column): unknown =>
  types.isDate(value) ? DateUtils.mixedDateToDateString(new Date(value), { utc }) : value;

const date: PortableType = {
  names: ['date'],
  shape: () => ({ type: 'date' }),
  expected: () => 'a day such as "2026-03-31"',
  store: (value, column) => [dayOf(value, column)].find(isDate),
  compare: dayOf,
};

/** A day counts as its start in UTC, as it does on PostgreSQL. A time must name its zone. */
function instantOf(value: unknown): string | undefined {
  const isIso =
    typeof value === 'string' && isDate(value.slice(0, 10)) && /^.{10}(T.*(Z|[+-]\d\d:\d\d))?$/.test(value);
  const iso: string | null = isIso || types.isDate(value) ? new Date(value).toJSON() : null;
  return iso && isDate(iso.slice(0, 10)) ? iso : undefined;
}

export const timestamp: PortableType = {
  names: [Date, 'timestamp', 'timestamptz', 'timestamp with time zone', 'datetime'],
  shape: () => ({ type: 'timestamp' }),
  expected: () => 'a valid Date',
  store: instantOf,
  load: (stored) => new Date(stored as string),
  compare: (value) => instantOf(value) ?? value,
};

const json: PortableType = {
  names: ['json', 'jsonb', 'simple-json'],
  shape: () => ({ type: 'json' }),
  expected: () => 'a JSON value',
  store: (value) => JSON.stringify(value),
  load: (stored) => (typeof stored === 'string' ? JSON.parse(stored) : stored),
};

const bytes: PortableType = {
  names: [Buffer, 'bytea', 'blob'],
  shape: () => ({ type: 'bytes' }),
  verify: (column) => (column.default ?? null) !== null && 'bytes cannot have a default',
  expected: () => 'a Buffer',
  store: (value) => (types.isUint8Array(value) ? value : undefined),
  load: (stored) => Buffer.from(stored as Uint8Array),
};

const isItem = (item: unknown): boolean => typeof item === 'string' && /^[^,\0]+$/.test(item);

const list: PortableType = {
  names: ['simple-array'],
  shape: asText,
  expected: () => 'a list of texts, none of them empty or with a comma',
  store: (value) => (Array.isArray(value) && value.every(isItem) ? value.join() : undefined),
  load: (stored) => (typeof stored === 'string' ? stored.split(',').filter(Boolean) : stored),
};

const memberOf = (value: unknown, column: Column): unknown =>
  column.enum?.find((member) => String(member) === String(value));

const enumeration: PortableType = {
  names: ['enum', 'simple-enum'],
  shape: (column) => ({ type: column.enum?.every(Number.isInteger) ? 'integer' : 'text' }),
  verify: (column) => !column.enum?.length && 'an enum needs its values, in the option "enum"',
  expected: (column) => `one of ${column.enum?.join(', ')}`,
  store: memberOf,
  load: (stored, column) => memberOf(stored, column) ?? stored,
};

const TYPES = [text, uuid, integer, float, decimal, boolean, date, timestamp, json, list, enumeration, bytes];

/** A class counts by its name, since a generator may run the entities in another context. */
export const nameOfType = (name: PortableType['names'][number]): string =>
  typeof name === 'string' ? name : name?.name;

const BY_NAME = new Map(TYPES.flatMap((type) => type.names.map((name) => [nameOfType(name), type])));

export const PORTABLE_NAMES = [...BY_NAME.keys()];

export const portableTypeOf = ({ type }: Column): PortableType | undefined => BY_NAME.get(nameOfType(type));

export const isSummable = (column: Column): boolean =>
  [integer, float, decimal].some((type) => type === portableTypeOf(column));
