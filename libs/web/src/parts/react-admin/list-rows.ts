import type { ContainerApi } from '#client';
import { type AnyRecord, type DataContainer, LIMITS, type Page, type QueryOf } from '#core';

interface Span {
  readonly first: number;
  readonly count: number;
  readonly signal?: AbortSignal;
}

/** Lists any number of rows. react-admin's `perPage` and `maxResults` may be more than one request gives. */
export async function listRows(
  api: ContainerApi<DataContainer>,
  query: Pick<QueryOf<DataContainer>, 'filter' | 'sort'>,
  { first, count, signal }: Span,
): Promise<Page<AnyRecord>> {
  const size = Math.min(count, LIMITS.range);
  const page = await api.list({ ...query, range: [first, first + size - 1] }, { signal });
  if (size === count || page.records.length < size) return page;
  const rest = await listRows(api, query, { first: first + size, count: count - size, signal });
  return { ...page, records: [...page.records, ...rest.records] };
}
