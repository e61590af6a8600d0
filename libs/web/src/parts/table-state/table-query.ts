import type { Direction, Values } from '#core';

export type SortKey = readonly [path: string, direction: Direction];

/** Which rows a table shows, and how it arranges them. */
export interface TableQuery {
  readonly filter: Readonly<Values>;
  readonly sort: readonly SortKey[];
  /** A field, or a date with its bucket: `orderDate:month`. */
  readonly group?: string;
}

const isSortKey = (key: unknown): key is SortKey =>
  Array.isArray(key) && typeof key[0] === 'string' && (key[1] === 'ASC' || key[1] === 'DESC');

/** One pair or a list of them, as a list. */
export const sortKeysOf = (sort: unknown): SortKey[] =>
  isSortKey(sort) ? [sort] : Array.isArray(sort) ? sort.filter(isSortKey) : [];

/** The sort after a click on a header: ascending, then descending. With `add`, the other keys stay. */
export function toggledSort(sort: readonly SortKey[], path: string, add: boolean): SortKey[] {
  const current = sort.find(([known]) => known === path);
  const next: SortKey = [path, current?.[1] === 'ASC' ? 'DESC' : 'ASC'];
  if (!add) return [next];
  return current ? sort.map((key) => (key === current ? next : key)) : [...sort, next];
}
