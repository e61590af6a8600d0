import { column, traitsOf } from './column-types.js';
import type { Dialect } from './dialect.js';
import type { ColumnShape } from './table-shape.js';

// The values of plain columns on their way in and out, and from one type to another.

const isEmpty = (value: unknown): value is null | undefined => value === null || value === undefined;

export function encodeColumn(dialect: Dialect, shape: ColumnShape, value: unknown): unknown {
  return isEmpty(value) ? null : (traitsOf(shape).encode?.(value, dialect) ?? value);
}

export function decodeColumn(dialect: Dialect, shape: ColumnShape, stored: unknown): unknown {
  return isEmpty(stored) ? null : traitsOf(shape).decode(stored, dialect, shape);
}

/** A value of one column as a value of another, or `undefined` where it does not fit. */
export function convertColumn(from: ColumnShape, to: ColumnShape, value: unknown, lossy = false): unknown {
  if (isEmpty(value)) return null;
  if (from.type === to.type && !traitsOf(to).sized) return value;
  const { print = String } = traitsOf(from);
  const text = print(value);
  return text === undefined ? undefined : traitsOf(to).parse(text, to, lossy);
}

/** What somebody wrote in code as a value of the column, or `undefined` where it does not fit. */
export function fitColumn(shape: ColumnShape, given: unknown): unknown {
  if (isEmpty(given) || shape.type === column.json().type) return given ?? null;
  if (ArrayBuffer.isView(given)) return convertColumn(column.bytes(), shape, given);
  if (typeof given !== 'object') return convertColumn(column.text(), shape, String(given));
  // A `Date` and an exact number say their own text.
  const { toJSON } = given as { toJSON?(): unknown };
  return toJSON ? fitColumn(shape, toJSON.call(given)) : convertColumn(column.json(), shape, given);
}

/** `"abc" is not a whole number` */
export const columnMisfit = (shape: ColumnShape, value: unknown): string =>
  `${JSON.stringify(String(value).slice(0, 60))} is not ${traitsOf(shape).wants}`;

export const defaultsToNow = (shape: ColumnShape): boolean =>
  shape.default === 'now' && traitsOf(shape).now !== undefined;

/** The value that a column's default gives at this moment. */
export const defaultValueOf = (shape: ColumnShape): unknown =>
  fitColumn(shape, defaultsToNow(shape) ? new Date() : shape.default);

/** A column's default as SQL, where a parameter is not allowed. */
export function defaultSqlOf(dialect: Dialect, shape: ColumnShape): string | undefined {
  if (shape.default === undefined) return undefined;
  if (defaultsToNow(shape)) return traitsOf(shape).now?.[dialect.name];
  const value = encodeColumn(dialect, shape, defaultValueOf(shape));
  if (typeof value === 'string') return `'${value.replaceAll("'", "''")}'`;
  if (!ArrayBuffer.isView(value)) return String(value);
  const digits = Buffer.from(value as Uint8Array).toString('hex');
  return dialect.name === 'sqlite' ? `X'${digits}'` : `'\\x${digits}'`;
}

/** Whether a change of a column may lose something of a stored value. */
export function narrowsColumn(before: ColumnShape, after: ColumnShape): boolean {
  if (before.type !== after.type) return !traitsOf(before).widensTo.includes(after.type);
  const whole = ({ precision = 0, scale = 0 }: ColumnShape): number => precision - scale;
  return (after.scale ?? 0) < (before.scale ?? 0) || whole(after) < whole(before);
}

/** A column for the same values that may be empty, and has no default, key or numbering. */
export function bareColumn(shape: ColumnShape): ColumnShape {
  const { type, precision, scale } = shape;
  return {
    type: traitsOf(shape).numbers ?? type,
    nullable: true,
    ...(traitsOf(shape).sized && { precision, scale }),
  };
}
