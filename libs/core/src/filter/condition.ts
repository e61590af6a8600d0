import type { FieldModel } from '../container/model.js';

export type Comparison = 'lt' | 'lte' | 'gt' | 'gte';

/** A checked filter with canonical values. Every condition is true or false for a row, never unknown. */
export type Condition =
  | { readonly is: 'and' | 'or'; readonly parts: readonly Condition[] }
  | { readonly is: 'not'; readonly part: Condition }
  | { readonly is: 'empty'; readonly field: FieldModel }
  | { readonly is: 'in'; readonly field: FieldModel; readonly values: readonly unknown[] }
  | { readonly is: Comparison; readonly field: FieldModel; readonly value: unknown }
  /** The text is folded. */
  | { readonly is: 'contains' | 'startsWith'; readonly field: FieldModel; readonly text: string }
  | { readonly is: 'search'; readonly text: string }
  /** The record behind a reference meets `part`. */
  | { readonly is: 'through'; readonly field: FieldModel; readonly part: Condition };

export const ALWAYS: Condition = { is: 'and', parts: [] };
export const NEVER: Condition = { is: 'or', parts: [] };

function group(is: 'and' | 'or', parts: readonly Condition[]): Condition {
  const [neutral, decisive] = is === 'and' ? [ALWAYS, NEVER] : [NEVER, ALWAYS];
  if (parts.includes(decisive)) return decisive;
  const rest = parts.filter((part) => part !== neutral);
  return rest.length > 1 ? { is, parts: rest } : (rest[0] ?? neutral);
}

export const allOf = (parts: readonly Condition[]): Condition => group('and', parts);
export const anyOf = (parts: readonly Condition[]): Condition => group('or', parts);

export function negate(part: Condition): Condition {
  if (part === ALWAYS) return NEVER;
  return part === NEVER ? ALWAYS : { is: 'not', part };
}

/** Whether a row of nothing but empty values meets the condition: what an empty reference leads to. */
export function holdsForEmpty(condition: Condition): boolean {
  switch (condition.is) {
    case 'and':
      return condition.parts.every(holdsForEmpty);
    case 'or':
      return condition.parts.some(holdsForEmpty);
    case 'not':
      return !holdsForEmpty(condition.part);
    case 'through':
      return holdsForEmpty(condition.part);
    default:
      return condition.is === 'empty';
  }
}
