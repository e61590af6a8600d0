import type { Values } from '#core';

/** For the security log: `roles: ["SALES"] → ["ADMIN"]`, a line for each of the fields that differ. */
export function describeChange(
  fields: readonly string[],
  before: Values | undefined,
  after: Values,
): string[] {
  return fields.flatMap((field) => {
    const [from, to] = [before?.[field], after[field]].map((value) => JSON.stringify(value ?? null));
    if (!before) return ['null', 'false', '[]', '{}'].includes(to ?? '') ? [] : `${field}: ${to}`;
    return from === to ? [] : `${field}: ${from} → ${to}`;
  });
}
