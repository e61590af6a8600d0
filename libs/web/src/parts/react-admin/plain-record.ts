import { isObject, type Values } from '#core';

/** A record and its lines without some of the keys that the server adds beside the fields. */
export function without(record: Readonly<Values>, keys: readonly string[]): Values {
  const inLines = (value: unknown): unknown =>
    Array.isArray(value)
      ? value.map((line: unknown) => (isObject(line) ? without(line, keys) : line))
      : value;
  const kept = Object.entries(record).filter(([key]) => !keys.includes(key));
  return Object.fromEntries(kept.map(([key, value]) => [key, inLines(value)]));
}
