import type { ApiClient } from '#client';
import type { AnyRecord, ContainerModel, Page, Values } from '#core';
import { combineFilters } from '../filters/terms.js';
import { PAGE_SIZE, type PageAddress, ROOT } from './outline.js';
import type { TableQuery } from './table-query.js';

export interface PageQuery {
  readonly queryKey: readonly unknown[];
  readonly queryFn: (context: { signal?: AbortSignal }) => Promise<Page<AnyRecord>>;
  readonly gcTime: number;
}

/** Pages that have been scrolled past are forgotten soon, so memory does not grow with the table. */
const KEPT_FOR = 30_000;

export const pagesKey = ({ name }: ContainerModel): readonly unknown[] => [name, 'page'];

/** The request for one page. A tree's branch is its parent's id and a group's is its filter, both as JSON. */
export function pageQuery(
  api: ApiClient,
  container: ContainerModel,
  { filter, sort }: TableQuery,
  { branch, page }: PageAddress,
  asTree: boolean,
): PageQuery {
  const range = [page * PAGE_SIZE, (page + 1) * PAGE_SIZE - 1] as const;
  const order = sort.length ? sort : undefined;

  async function queryFn({ signal }: { signal?: AbortSignal }): Promise<Page<AnyRecord>> {
    if (!asTree) {
      const inBranch = combineFilters(filter, branch === ROOT ? {} : (JSON.parse(branch) as Values));
      // Counting is the slow part of a long table, and the first page has done it.
      const count = branch === ROOT && page === 0 ? undefined : false;
      return api.of(container).list({ filter: inBranch, sort: order, range, count }, { signal });
    }
    const query = { parent: branch === ROOT ? undefined : branch, filter, sort: order, range };
    const response = await api.send('GET', `/desk/tree/${container.name}`, { query, signal });
    const total = Number(response.headers.get('Content-Range')?.split('/')[1]);
    return { records: (await response.json()) as AnyRecord[], total };
  }

  return {
    queryKey: [...pagesKey(container), { asTree, filter, sort, branch, page }],
    queryFn,
    gcTime: KEPT_FOR,
  };
}
