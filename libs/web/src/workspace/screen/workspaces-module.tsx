import TableRowsOutlined from '@mui/icons-material/TableRowsOutlined';
import { type ReactNode, useState } from 'react';
import { OpenRecord, OpenWorkspace, type StartupInfo, type WorkspaceParams } from '#client';
import { containerOf, type Model } from '#core';
import type { ViewProps, WebModule, WebView, WorkspaceEntry } from '../../base/modules/web-module.js';
import { withChanges } from '../../base/views/address.js';
import { OnDemand } from '../../base/views/on-demand.js';
import { useRecordOpened } from './use-record-opened.js';
import { Workspace } from './workspace.js';

function addressOf({ container, id, ...rest }: WorkspaceParams): string {
  return `/${container}${withChanges('', { ...rest, id })}`;
}

/** `/orders`, and react-admin's own addresses of a record: `/orders/7` and `/orders/7/show`. */
function restore(model: Model, path: string): StartupInfo | undefined {
  const [, container = '', id] = /^\/(\w+)(?:\/([^/]+)(?:\/show)?)?\/?$/.exec(path) ?? [];
  if (!model.has(container)) return undefined;
  if (id === undefined) return OpenWorkspace(container);
  try {
    return OpenRecord(container, decodeURIComponent(id));
  } catch {
    return undefined;
  }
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
    useRecordOpened(name);
    return entry.load ? <OnDemand load={entry.load} props={{}} /> : <Workspace definition={entry} />;
  }

  const view: Omit<WebView, 'kind'> = {
    traits: ['titled', 'iconed'],
    content: { component: WorkspaceView },
    title: ({ container }: WorkspaceParams) => containerOf(model, container).title,
    icon: ({ container }: WorkspaceParams) => entries.get(container)?.icon ?? TableRowsOutlined,
    address: addressOf,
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
