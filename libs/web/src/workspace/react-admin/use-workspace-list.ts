import { keepPreviousData, useQuery } from '@tanstack/react-query';
import {
  type Exporter,
  type GetDataOptions,
  type ListControllerResult,
  type SortPayload,
  useEvent,
} from 'ra-core';
import { useMemo } from 'react';
import { permits } from '#client';
import { type AnyRecord, LIMITS, type Page } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useServices } from '../../base/session/context.js';
import { listRows } from '../../parts/react-admin/list-rows.js';
import { texts } from '../menu-navigator/texts.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { useDemand } from './use-demand.js';
import { useListFilter } from './use-list-filter.js';
import { useListSelection } from './use-list-selection.js';

export interface WorkspaceList {
  /** The value of react-admin's list context. The rows are fetched once a component reads them from it. */
  readonly value: ListControllerResult;
  /** The rows, if that has happened. */
  readonly rows: readonly AnyRecord[] | undefined;
  readonly error: Error | null;
  readonly refetch: () => void;
}

const exporter: Exporter = async (...what) =>
  (await import('../../parts/react-admin/exporter.js')).exportFields(...what);

/** The Workspace's filter, sort, page and selection, as a react-admin list. */
export function useWorkspaceList(workspace: WorkspaceState): WorkspaceList {
  const { container, address, table, parts } = workspace;
  const { filter, sort: keys } = table.query;
  const { api, invalidate } = useServices();
  const defaultTitle = useLocale().say(container.title);
  const t = useTexts(texts);
  const mayExport = permits(useAccess(container), { action: 'export' });
  const [wanted, want] = useDemand();
  const resource = container.name;
  const { perPage } = address;
  const page = Math.max(1, Math.min(address.page, Math.ceil((table.total ?? Infinity) / perPage)));

  const load = (first: number, count: number, signal?: AbortSignal): Promise<Page<AnyRecord>> =>
    listRows(api.of(container), { filter, sort: keys.length ? keys : undefined }, { first, count, signal });
  // With the key and the shape of `useGetList`, so that react-admin's optimistic writes show in it.
  const { data, error, isFetching, isPlaceholderData } = useQuery({
    queryKey: [resource, 'getList', wanted && { filter, keys, page, perPage }],
    async queryFn({ signal }) {
      const { records, total } = await load((page - 1) * perPage, perPage, signal);
      return { data: records, total };
    },
    enabled: wanted,
    placeholderData: keepPreviousData,
  });
  const rows = data?.data;
  const total = data?.total ?? table.total;
  const filtering = useListFilter(table);
  const selecting = useListSelection(workspace, rows, wanted);

  const [field = 'id', order = 'ASC'] = keys[0] ?? [];
  const sort = useMemo(() => ({ field, order }), [field, order]);
  const setSort = useEvent((next: Pick<SortPayload, 'field'> & Partial<SortPayload>) => {
    const turned = next.field === field && order === 'ASC' ? 'DESC' : 'ASC';
    table.onQuery({ sort: [[next.field, next.order ?? turned]] });
  });
  const setPage = useEvent((next: number) => {
    address.set({ page: next > 1 ? next : undefined });
    parts.table.current?.showRow((next - 1) * perPage);
  });
  const setPerPage = useEvent((next: number) => address.set({ perPage: next, page: undefined }));
  const refetch = useEvent(() => invalidate(resource));
  const getData = useEvent(async (options?: GetDataOptions) => {
    if (mayExport) return (await load(0, options?.maxResults ?? LIMITS.range)).records;
    // An `<ExportButton>` shows whatever the user's access, and must not just do nothing.
    workspace.context.notify(t('notPermitted', { name: t('export') }), { kind: 'error' });
    return [];
  });

  const value = useMemo(() => {
    const { selectedIds } = selecting;
    const isPending = !rows && !error;
    const known = {
      ...filtering,
      ...selecting,
      resource,
      defaultTitle,
      sort,
      setSort,
      page,
      setPage,
      perPage,
      setPerPage,
      total,
      hasPreviousPage: page > 1,
      hasNextPage: total === undefined ? undefined : page * perPage < total,
      error,
      isFetching,
      isPlaceholderData,
      refetch,
      exporter: mayExport && exporter,
      getData,
    };
    for (const [name, part] of Object.entries({ data: rows, isPending, isLoading: isPending, selectedIds })) {
      const get = (): unknown => {
        want();
        return part;
      };
      Object.defineProperty(known, name, { get, enumerable: true });
    }
    return known as ListControllerResult;
  }, [
    filtering,
    selecting,
    resource,
    defaultTitle,
    sort,
    setSort,
    page,
    setPage,
    perPage,
    setPerPage,
    total,
    rows,
    error,
    isFetching,
    isPlaceholderData,
    refetch,
    getData,
    mayExport,
    want,
  ]);
  return { value, rows, error, refetch };
}
