import TableRowsOutlined from '@mui/icons-material/TableRowsOutlined';
import { type ReactNode, useState } from 'react';
import { OpenRecord, OpenWorkspace, type StartupInfo, type WorkspaceParams } from '#client';
import { containerOf, type Model } from '#core';
import type { ViewProps, WebModule, WebView, WorkspaceEntry } from '../../base/modules/web-module.js';
import { useAddress, withChanges } from '../../base/views/address.js';
import { sortKeysOf } from '../../parts/table-state/table-query.js';
import { OnDemand } from '../../base/views/on-demand.js';
import { readRecordPath } from '../../base/views/record-path.js';
import { useRecordOpened } from './use-record-opened.js';
import { Workspace } from './workspace.js';

function addressOf({ container, id, ...rest }: WorkspaceParams): string {
  return `/${container}${withChanges('', { ...rest, id })}`;
}

/** The same place in react-admin's spelling. */
function pageAddressOf({ container, id, filter, sort }: WorkspaceParams): string {
  if (id !== undefined) return `/${container}/${encodeURIComponent(id)}`;
  const [field, order] = sortKeysOf(sort)[0] ?? [];
  return `/${container}${withChanges('', { filter, sort: field, order })}`;
}

/** `/orders`, and react-admin's own addresses: `/orders/create`, `/orders/7` and `/orders/7/show`. */
function restore(model: Model, path: string): StartupInfo | undefined {
  const { container = '', page, id } = readRecordPath(path) ?? {};
  if (!model.has(container)) return undefined;
  if (id !== undefined) return OpenRecord(container, id);
  const info = OpenWorkspace(container);
  return page === 'create' ? { ...info, params: { container, new: '1' } } : info;
}

/** A tab for every container, and a menu entry for each that is not the children of another. */
export function workspacesModule(model: Model, modules: readonly WebModule[]): WebModule {
  const entries = new Map<string, WorkspaceEntry>();
  for (const entry of modules.flatMap(({ workspaces = [] }) => workspaces)) {
    const { name } = containerOf(model, entry.container);
    // The last one for a container counts, also for its place in the menu.
    entries.delete(name);
    entries.set(name, entry);
  }
  for (const { name, definition, owner } of model.values())
    if (!entries.has(name) && !owner) entries.set(name, { container: definition });

  function WorkspaceView({ params }: ViewProps<unknown, unknown>): ReactNode {
    const { name, definition } = containerOf(model, (params as WorkspaceParams).container);
    const [entry] = useState(() => entries.get(name) ?? { container: definition });
    useRecordOpened(name, useAddress()[0].get('id') ?? undefined);
    return entry.load ? <OnDemand load={entry.load} props={{}} /> : <Workspace definition={entry} />;
  }

  const view: Omit<WebView, 'kind'> = {
    traits: ['titled', 'iconed'],
    content: { component: WorkspaceView },
    title: ({ container }: WorkspaceParams) => containerOf(model, container).title,
    icon: ({ container }: WorkspaceParams) => entries.get(container)?.icon ?? TableRowsOutlined,
    address: (params: WorkspaceParams) =>
      (entries.get(params.container)?.pages ? pageAddressOf : addressOf)(params),
    tabOf(path) {
      const { container = '' } = readRecordPath(path) ?? {};
      return entries.get(container)?.pages && `/${container}`;
    },
    restore: (path) => restore(model, path),
  };
  const isSystem = ({ container }: WorkspaceEntry): number => Number(container.system !== undefined);
  return {
    name: 'workspaces',
    views: [OpenWorkspace, OpenRecord].map(({ kind }) => ({ ...view, kind })),
    menu: [...entries.values()]
      .sort((a, b) => isSystem(a) - isSystem(b))
      .map(({ container, group, icon = TableRowsOutlined }) => ({
        title: containerOf(model, container).title,
        group,
        icon,
        open: OpenWorkspace(container.name),
      })),
  };
}
