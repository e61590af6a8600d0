import { readExact, readMoment } from '#core';
import type { Dialect } from './dialect.js';
import type { ColumnShape, TableShape } from './table-shape.js';

// All that is known about each type of column. A "value" is what code sees, the same on both databases.

export type ColumnType =
  'serial' | 'integer' | 'float' | 'decimal' | 'text' | 'boolean' | 'date' | 'timestamp' | 'json' | 'bytes';

export interface ColumnTraits {
  readonly sqlite: string;
  readonly postgres: string;
  /** On PostgreSQL, the one that orders as SQLite does. */
  readonly collation?: string;
  /** What a value must be, for an error. */
  readonly wants: string;
  /** The database numbers the rows. Otherwise it is this type. */
  readonly numbers?: ColumnType;
  /** It has a precision and a scale. */
  readonly sized?: boolean;
  /** A driver would round it, so it is selected as text. */
  readonly selectedAsText?: boolean;
  /** Rows that hold it may be large, so few are read at a time. */
  readonly large?: boolean;
  /** Both databases store it as the same text. */
  readonly verbatim?: boolean;
  /** The other types that hold each of its values whole. */
  readonly widensTo: readonly ColumnType[];
  /** The SQL of the default `'now'`. */
  readonly now?: Readonly<Record<Dialect['name'], string>>;
  /** A value from its text, or `undefined` where that does not fit. With `lossy` it may be rounded to fit. */
  parse(text: string, shape: ColumnShape, lossy: boolean): unknown;
  /** A value as text, unless that is `String(value)`. */
  print?(value: unknown): string | undefined;
  /** A value from what a driver gave, or from the database's text for it. */
  decode(stored: unknown, dialect: Dialect, shape: ColumnShape): unknown;
  /** A value as a parameter, unless it is one as it is. */
  encode?(value: unknown, dialect: Dialect): unknown;
}

const BOOLEANS = new Map<string, boolean>([
  ...['true', 't', 'yes', 'y', '1'].map((word) => [word, true] as const),
  ...['false', 'f', 'no', 'n', '0'].map((word) => [word, false] as const),
]);
const LARGEST_INTEGER = 2n ** 63n - 1n;

/** A number with exactly `scale` digits after the point. */
function fixed(text: string, scale: number, lossy: boolean): string | undefined {
  const word = text.trim();
  const number = readExact(/^(true|false)$/.test(word) ? Number(word === 'true') : word);
  const rounded = number?.round(scale);
  return rounded && (lossy || number?.eq(rounded)) ? rounded.toFixed(scale) : undefined;
}

const wholeNumber = (digits: unknown): number | bigint =>
  Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(String(digits));

function instant(text: string): string | undefined {
  const time = new Date(readMoment(text.trim()) ?? NaN);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

const INTEGER: ColumnTraits = {
  sqlite: 'integer',
  postgres: 'bigint',
  wants: 'a whole number',
  selectedAsText: true,
  widensTo: ['serial', 'integer', 'decimal', 'text', 'json'],
  parse(text, _, lossy) {
    const digits = fixed(text, 0, lossy);
    const fits = digits && BigInt(digits) <= LARGEST_INTEGER && BigInt(digits) >= -LARGEST_INTEGER;
    return fits ? wholeNumber(digits) : undefined;
  },
  decode: wholeNumber,
  encode: (value) => BigInt(value as number),
};

const COLUMN_TYPES: Readonly<Record<ColumnType, ColumnTraits>> = {
  serial: { ...INTEGER, numbers: 'integer' },
  integer: INTEGER,
  float: {
    sqlite: 'real',
    postgres: 'double precision',
    wants: 'a number',
    widensTo: ['text', 'json'],
    parse: (text) => (text.trim() && Number.isFinite(Number(text)) ? Number(text) : undefined),
    decode: Number,
    encode(value, { name }) {
      if (Number.isNaN(value) && name === 'sqlite') throw new Error('SQLite cannot hold NaN.');
      return value;
    },
  },
  decimal: {
    sqlite: 'integer',
    postgres: 'numeric',
    wants: 'a number within its precision and scale',
    sized: true,
    selectedAsText: true,
    widensTo: ['text'],
    parse(text, { precision = 0, scale = 0 }, lossy) {
      const digits = fixed(text, scale, lossy);
      return digits && digits.replace(/\D/g, '').replace(/^0+/, '').length <= precision ? digits : undefined;
    },
    decode: (stored, dialect, { scale = 0 }) => dialect.decodeDecimal(String(stored), scale),
    encode: (value, dialect) => dialect.encodeDecimal(String(value)),
  },
  text: {
    sqlite: 'text',
    postgres: 'text',
    collation: 'C',
    wants: 'text',
    verbatim: true,
    widensTo: ['bytes'],
    // PostgreSQL's text cannot hold this one character.
    parse: (text) => (text.includes('\0') ? undefined : text),
    decode: String,
  },
  boolean: {
    sqlite: 'integer',
    postgres: 'boolean',
    wants: 'true or false',
    widensTo: ['integer', 'text', 'json'],
    parse: (text) => BOOLEANS.get(readExact(text.trim())?.toFixed() ?? text.trim().toLowerCase()),
    decode: (stored) => BOOLEANS.get(String(stored)) ?? true,
    encode: (value, dialect) => dialect.encodeBoolean(Boolean(value)),
  },
  date: {
    sqlite: 'text',
    postgres: 'date',
    wants: 'a date',
    verbatim: true,
    widensTo: ['timestamp', 'text'],
    parse: (text) => instant(text)?.slice(0, 10),
    decode: String,
  },
  timestamp: {
    sqlite: 'text',
    postgres: 'timestamptz',
    wants: 'a date and time',
    selectedAsText: true,
    widensTo: ['text'],
    now: { sqlite: `strftime('%Y-%m-%dT%H:%M:%fZ', 'now')`, postgres: `date_trunc('milliseconds', now())` },
    parse: instant,
    decode: (stored) => instant(String(stored)) ?? new Date(String(stored)).toISOString(),
  },
  json: {
    // Not jsonb, which would reorder the keys and come back parsed on one database only.
    sqlite: 'text',
    postgres: 'text',
    collation: 'C',
    wants: 'JSON',
    verbatim: true,
    widensTo: ['text'],
    parse: (text) => attempt(() => JSON.parse(text)),
    print: (value) => JSON.stringify(value),
    decode: (stored) => JSON.parse(String(stored)),
    encode: (value) => JSON.stringify(value),
  },
  bytes: {
    sqlite: 'blob',
    postgres: 'bytea',
    wants: 'bytes',
    large: true,
    widensTo: [],
    parse: (text) => Buffer.from(text),
    print: (value) => attempt(() => new TextDecoder('utf-8', { fatal: true }).decode(value as Uint8Array)),
    decode(stored) {
      if (typeof stored !== 'string') return stored;
      return stored.startsWith('\\x') ? Buffer.from(stored.slice(2), 'hex') : Buffer.from(stored);
    },
  },
};

export const COLUMN_TYPE_NAMES = Object.keys(COLUMN_TYPES) as ColumnType[];
export const traitsOf = ({ type }: Pick<ColumnShape, 'type'>): ColumnTraits => COLUMN_TYPES[type];

/** The column that the database numbers, if the table has one. */
export const serialOf = ({ columns }: TableShape): string | undefined =>
  Object.entries(columns).find(([, shape]) => traitsOf(shape).numbers)?.[0];

type Options = Omit<ColumnShape, 'type' | 'precision' | 'scale'>;
type Size = Required<Pick<ColumnShape, 'precision' | 'scale'>>;
const maker =
  (type: ColumnType) =>
  (options?: Options): ColumnShape => ({ type, ...options });

/** The portable columns of a plain table: `column.text({ nullable: true })`. */
export const column = {
  /** A whole number that the database gives. It is the table's primary key. */
  serial: (): ColumnShape => ({ type: 'serial' }),
  integer: maker('integer'),
  float: maker('float'),
  decimal: (options: Options & Size): ColumnShape => ({ type: 'decimal', ...options }),
  text: maker('text'),
  boolean: maker('boolean'),
  date: maker('date'),
  timestamp: maker('timestamp'),
  json: maker('json'),
  bytes: maker('bytes'),
};
