import { type Exact, exact, readExact } from '#core';
import type { Dialect } from '../sql/dialect.js';

/** A decimal on its way into a statement. */
export class DecimalParameter {
  /** @internal */
  constructor(
    readonly value: string,
    readonly scale: number,
  ) {}
}

export function exactOrThrow(value: unknown): Exact {
  const number = readExact(value);
  if (!number) throw new Error(`"${String(value)}" is not a decimal number.`);
  return number;
}

function verifyScale(scale: number): void {
  if (!Number.isInteger(scale) || scale < 0)
    throw new Error(`The scale is the number of decimal places, and cannot be ${scale}.`);
}

/** A parameter for a decimal column with that scale, in plain SQL or in a query builder. It is exact on both databases. */
export function decimalParameter(value: string | number | Exact, scale: number): DecimalParameter {
  const number = exactOrThrow(value);
  verifyScale(scale);
  if (!number.round(scale).eq(number))
    throw new Error(`${number.toFixed()} has more than ${scale} decimal places. Round it first.`);
  return new DecimalParameter(number.toFixed(), scale);
}

export function encodeParameter(dialect: Dialect, { value, scale }: DecimalParameter): unknown {
  if (dialect.name === 'postgres') return value;
  const units = exact(value).times(`1e${scale}`);
  const whole = units.round(0, 0);
  // Beyond 64 bits, or between two counts, no stored value equals it, and a float compares as it would.
  if (whole.abs().gte('9e18')) return whole.toNumber();
  return whole.eq(units) ? BigInt(whole.toFixed()) : whole.toNumber() + units.s / 2;
}

/** A selected decimal as a string with that scale: `"18.10"` on both databases. It is also given its own results. */
export function readDecimal(value: unknown, scale: number): string | null {
  if (value === null || value === undefined) return null;
  verifyScale(scale);
  // PostgreSQL gives the digits. SQLite gives a count of the smallest unit, and a float once that overflows.
  if (typeof value === 'string') return exactOrThrow(value).round(scale).toFixed(scale);
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    throw new Error(`The database worked out ${value}, which is too large to be exact.`);
  return exactOrThrow(String(value)).round().times(`1e-${scale}`).toFixed(scale);
}
