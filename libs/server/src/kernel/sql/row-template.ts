import type { Values } from '#core';

/**
 * An object with these keys, all empty, to copy for each row. V8 turns an object that is given many
 * keys one by one into a hash table, which is several times slower to fill and to serialize.
 */
export const templateOf = (keys: readonly string[]): Readonly<Values> =>
  Object.fromEntries(keys.map((key) => [key, null]));
