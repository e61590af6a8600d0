import { useQuery } from '@tanstack/react-query';
import { type ListControllerResult, useEvent } from 'ra-core';
import { useEffect, useMemo } from 'react';
import { type AnyRecord, type Id, LIMITS, type Values } from '#core';
import type { WorkspaceState } from '../state/use-workspace.js';

type ListSelection = Pick<
  ListControllerResult<AnyRecord>,
  'selectedIds' | 'onSelect' | 'onSelectAll' | 'onToggleItem' | 'onUnselectItems'
>;

/** The Workspace's selection as a list of ids. `rows` are those that react-admin shows. */
export function useListSelection(
  { container, table, selection, context }: WorkspaceState,
  rows: readonly AnyRecord[] | undefined,
  wanted: boolean,
): ListSelection {
  async function find(filter: Readonly<Values>, limit: number = LIMITS.range): Promise<AnyRecord[]> {
    const sort = table.query.sort.length ? table.query.sort : undefined;
    const range = [0, Math.min(limit, LIMITS.range) - 1] as const;
    return (await context.api.of(container).list({ filter, sort, range, count: false })).records;
  }

  // Where all that match are too many to name, none are named: a button must not act on a part of them.
  const mustList = wanted && !selection.records && selection.count <= LIMITS.listValues;
  const matching = useQuery({
    queryKey: [container.name, 'selected', mustList && selection.filter],
    queryFn: () => find(selection.filter),
    enabled: mustList,
    gcTime: 0,
  }).data;
  const selected = selection.records ?? matching;
  const selectedIds = useMemo(() => selected?.map(({ id }) => id) ?? [], [selected]);
  useEffect(() => rows && selection.refresh(rows));

  const replace = useEvent(selection.replace);
  const onSelect = useEvent((ids: Id[]) => {
    const known = new Map([...(selected ?? []), ...(rows ?? [])].map((record) => [record.id, record]));
    const records = ids.flatMap((id) => known.get(id) ?? []);
    if (records.length === ids.length) replace(records);
    else find({ id: ids }).then(replace, context.notify.error);
  });
  const onToggleItem = useEvent((id: Id) =>
    onSelect(selectedIds.includes(id) ? selectedIds.filter((other) => other !== id) : [...selectedIds, id]),
  );
  const onSelectAll = useEvent((options?: { limit?: number }) => {
    find(table.query.filter, options?.limit).then(replace, context.notify.error);
  });
  const onUnselectItems = useEvent(() => selection.clear());
  return useMemo(
    () => ({ selectedIds, onSelect, onToggleItem, onSelectAll, onUnselectItems }),
    [selectedIds, onSelect, onToggleItem, onSelectAll, onUnselectItems],
  );
}
