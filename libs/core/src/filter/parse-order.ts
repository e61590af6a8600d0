import type { ContainerModel } from '../container/model.js';
import { LIMITS } from '../limits.js';
import { malformed, pastLimit, queryMessages } from './messages.js';
import { type Path, resolvePath, type Visibility } from './path.js';

export interface SortKey extends Path {
  readonly descending: boolean;
}

/** Checks a sort from outside: one `["freight","DESC"]` pair or a list of them. */
export function parseSort(container: ContainerModel, sort: unknown, canSee: Visibility): SortKey[] {
  if (sort === undefined) return [];
  const badSort = (): Error => malformed(queryMessages.badSort({ max: LIMITS.sortKeys }));
  if (!Array.isArray(sort)) throw badSort();
  const pairs: unknown[] = typeof sort[0] === 'string' ? [sort] : sort;
  if (pairs.length > LIMITS.sortKeys) throw badSort();
  return pairs.flatMap((pair) => {
    const [name, direction]: unknown[] = Array.isArray(pair) && pair.length === 2 ? pair : [];
    if (typeof name !== 'string' || typeof direction !== 'string' || !/^(asc|desc)$/i.test(direction))
      throw badSort();
    const path = resolvePath(container, name, canSee);
    return path ? [{ ...path, descending: direction.toUpperCase() === 'DESC' }] : [];
  });
}

export interface Slice {
  readonly offset: number;
  readonly limit: number;
}

/** Checks a range from outside: the first and the last row, counted from 0. */
export function parseRange(range: unknown): Slice {
  const [first, last]: unknown[] = Array.isArray(range) && range.length === 2 ? range : [];
  const isRow = (row: unknown): row is number => Number.isSafeInteger(row) && (row as number) >= 0;
  if (!isRow(first) || !isRow(last) || last < first) throw malformed(queryMessages.badRange());
  if (last - first >= LIMITS.range) throw pastLimit(queryMessages.rangeTooLong({ max: LIMITS.range }));
  return { offset: first, limit: last - first + 1 };
}
