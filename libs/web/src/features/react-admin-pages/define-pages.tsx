import type { DataContainer } from '#core';
import type { Pages, WorkspaceEntry } from '../../base/modules/web-module.js';

/** Makes plain react-admin pages a container's screen. List it among the `workspaces`. */
export function definePages(
  container: DataContainer,
  { group, icon, ...pages }: Pages & Pick<WorkspaceEntry, 'group' | 'icon'>,
): WorkspaceEntry {
  return {
    container,
    group,
    icon,
    pages,
    async load() {
      const { PagesScreen } = await import('./pages-screen.js');
      return { default: () => <PagesScreen name={container.name} pages={pages} /> };
    },
  };
}
