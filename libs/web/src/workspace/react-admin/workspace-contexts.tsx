import {
  ListContext,
  ListFilterContext,
  ListPaginationContext,
  ListSortContext,
  RecordContext,
  ResourceContext,
} from 'ra-core';
import type { ReactNode } from 'react';
import { OpenRecord } from '#client';
import type { AnyRecord } from '#core';
import { useServices } from '../../base/session/context.js';
import { readRecordPath } from '../../base/views/record-path.js';
import { viewAt } from '../../base/views/tab-port.js';
import { Detours } from '../../parts/react-admin/links.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import type { WorkspaceList } from './use-workspace-list.js';

interface WorkspaceContextsProps {
  readonly workspace: WorkspaceState;
  readonly list: WorkspaceList;
  /** What a link to one of the Workspace's own records does. */
  readonly onLink: (row: AnyRecord, page: 'edit' | 'show') => void;
  readonly children: ReactNode;
}

/** Gives react-admin's components the Workspace's resource, list and active record. */
export function WorkspaceContexts({ workspace, list, onLink, children }: WorkspaceContextsProps): ReactNode {
  const { container, active, context } = workspace;
  const { modules } = useServices();

  async function goTo(id: string, page: 'edit' | 'show'): Promise<void> {
    const row = list.rows?.find((known) => String(known.id) === id);
    onLink(row ?? (await context.api.of(container).get(id)), page);
  }

  // Following a link to this Workspace by its address would drop the filter, the sort and the page.
  function stayHere(address: string, { state }: { state?: { record?: unknown } }): boolean {
    const path = address.includes('?') || state?.record ? undefined : readRecordPath(address);
    if (path?.container !== container.name) return false;
    // A view of the application's own may be at `/orders/map`.
    if (
      viewAt(
        modules.flatMap(({ views = [] }) => views),
        address,
      )?.kind !== OpenRecord.kind
    )
      return false;
    if (path.page === 'list') void active.open(undefined);
    else if (path.page === 'create') void active.create();
    else goTo(path.id ?? '', path.page).catch(context.notify.error);
    return true;
  }

  // Not `ListContextProvider`, which reads the list, and so would have it fetched for every Workspace.
  return (
    <ResourceContext value={container.name}>
      <RecordContext value={active.record}>
        <ListContext value={list.value}>
          <ListFilterContext value={list.value}>
            <ListSortContext value={list.value}>
              <ListPaginationContext value={list.value}>
                <Detours take={stayHere}>{children}</Detours>
              </ListPaginationContext>
            </ListSortContext>
          </ListFilterContext>
        </ListContext>
      </RecordContext>
    </ResourceContext>
  );
}
