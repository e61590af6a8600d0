import { useMemo } from 'react';
import { type ContainerModel, type Id, isChosenId, isObject, LIMITS, sameValue } from '#core';
import { readJson, type SetAddress, useAddress } from '../../base/views/address.js';
import { sortKeysOf, type TableQuery } from '../../parts/table-state/table-query.js';

/** Where the user is in a Workspace. The address holds all of it, so reload, Back and a pasted link return there. */
export interface WorkspaceAddress {
  readonly query: TableQuery;
  /** The query is the one that the Workspace starts with. */
  readonly isPlain: boolean;
  readonly hasUsualSort: boolean;
  /** Where a paged view is, from 1. Kontor's table scrolls instead. */
  readonly page: number;
  readonly perPage: number;
  readonly id: Id | undefined;
  readonly creating: boolean;
  readonly tab: string | undefined;
  readonly set: SetAddress;
  readonly setQuery: (changes: Partial<TableQuery>) => void;
}

const PER_PAGE = 25;

const readCount = (text: string | null): number | undefined =>
  /^[1-9]\d{0,8}$/.test(text ?? '') ? Number(text) : undefined;

export function useWorkspaceAddress(container: ContainerModel, usualSort: unknown): WorkspaceAddress {
  const [params, set] = useAddress();
  const [filter = null, sort = null, group = null, id = null] = ['filter', 'sort', 'group', 'id'].map(
    (name) => params.get(name),
  );
  const query = useMemo((): TableQuery => {
    const given = readJson(filter);
    return {
      filter: isObject(given) ? given : {},
      sort: sortKeysOf(readJson(sort) ?? usualSort),
      group: group && container.fields.has(group.replace(/:.*/, '')) ? group : undefined,
    };
  }, [container, filter, sort, group, usualSort]);

  return {
    query,
    set,
    hasUsualSort: sort === null,
    isPlain: (filter ?? sort ?? group) === null,
    id: !isChosenId(container.id) && /^\d{1,15}$/.test(id ?? '') ? Number(id) : id || undefined,
    page: readCount(params.get('page')) ?? 1,
    perPage: Math.min(readCount(params.get('perPage')) ?? PER_PAGE, LIMITS.range),
    creating: params.has('new'),
    tab: params.get('tab') ?? undefined,
    setQuery(changes) {
      const next = { ...query, ...changes };
      // A search is one step of the history, however many letters it took.
      const replace = 'q' in query.filter && 'q' in next.filter && query.filter.q !== next.filter.q;
      const written = {
        filter: Object.keys(next.filter).length ? next.filter : undefined,
        sort: sameValue(next.sort, sortKeysOf(usualSort)) ? undefined : next.sort,
        group: next.group,
      };
      // Only what was given is written, so that two changes in a row both hold.
      const given = Object.entries(written).filter(([name]) => name in changes);
      set({ ...Object.fromEntries(given), page: undefined }, { replace });
    },
  };
}
