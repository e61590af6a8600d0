import type { Values } from '#core';

const json = (value: unknown): string => JSON.stringify(value ?? null);

/** What one list has and the other lacks, so that one changed grant is not lost among fifty. */
function onlyIn(list: unknown, other: unknown, sign: string): string[] {
  const others = new Set([other ?? []].flat().map(json));
  return [list ?? []]
    .flat()
    .flatMap((item) =>
      others.has(json(item)) ? [] : `${sign} ${typeof item === 'string' ? item : json(item)}`,
    );
}

/** For the security log, a line for each field that differs: `roles: − SALES + ADMIN`, `locked: false → true`. */
export function describeChange(
  fields: readonly string[],
  before: Values | undefined,
  after: Values,
): string[] {
  return fields.flatMap((field) => {
    const from = before?.[field];
    const to = after[field];
    if (Array.isArray(from) || Array.isArray(to)) {
      const changes = [...onlyIn(from, to, '−'), ...onlyIn(to, from, '+')];
      return changes.length ? `${field}: ${changes.join(' ')}` : [];
    }
    if (!before) return ['null', 'false', '{}'].includes(json(to)) ? [] : `${field}: ${json(to)}`;
    return json(from) === json(to) ? [] : `${field}: ${json(from)} → ${json(to)}`;
  });
}
