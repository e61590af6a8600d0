import { isObject, type Values } from '#core';

// react-admin's filter forms nest an input's `source` at its dots: `customerId.country` becomes
// `{ customerId: { country } }`. Kontor keeps such a path in one key, and nests only its tests.

const GROUPS = ['and', 'or', 'not'];
export const TESTS = /^(eq|ne|lte?|gte?|in|notIn|contains|notContains|startsWith|within|user)$/;

/** The filter in Kontor's spelling. */
export function withDottedPaths(filter: Readonly<Values>, prefix = ''): Values {
  const entries = Object.entries(filter).flatMap(([key, value]): [string, unknown][] => {
    const path = prefix + key;
    // The server refuses an empty test, where dropping it would match every row.
    if (!isObject(value) || GROUPS.includes(path) || !Object.keys(value).length) return [[path, value]];
    const tests = Object.entries(value).filter(([name]) => TESTS.test(name));
    const steps = Object.entries(value).filter(([name]) => !TESTS.test(name));
    const deeper = Object.entries(withDottedPaths(Object.fromEntries(steps), `${path}.`));
    return tests.length ? [[path, Object.fromEntries(tests)], ...deeper] : deeper;
  });
  return Object.fromEntries(entries);
}

function put(target: Readonly<Values>, [key = '', ...rest]: string[], value: unknown): Values {
  if (!rest.length) return { ...target, [key]: value };
  const inner = Object.hasOwn(target, key) ? target[key] : {};
  // A reference may be tested itself and through its fields, which nesting cannot say.
  if (!isObject(inner)) return { ...target, [[key, ...rest].join('.')]: value };
  return { ...target, [key]: put(inner, rest, value) };
}

/** The filter in the spelling of react-admin's forms. */
export const withNestedPaths = (filter: Readonly<Values>): Values =>
  Object.entries(filter)
    .sort(([a], [b]) => a.length - b.length)
    .reduce<Values>((nested, [path, value]) => put(nested, path.split('.'), value), {});

/** Drops what an emptied input leaves behind. A `null` that `before` has too is the test "is empty", and stays. */
export function withoutBlanks(filter: Readonly<Values>, before: unknown): Values {
  const entries = Object.entries(filter).flatMap(([key, value]): [string, unknown][] => {
    const earlier = isObject(before) ? before[key] : undefined;
    if (value === null) return earlier === null ? [[key, null]] : [];
    const kept = isObject(value) ? withoutBlanks(value, earlier) : value;
    const isBlank =
      kept === undefined || kept === '' || (typeof kept === 'object' && !Object.keys(kept ?? {}).length);
    return isBlank ? [] : [[key, kept]];
  });
  return Object.fromEntries(entries);
}
