import ExportIcon from '@mui/icons-material/FileDownloadOutlined';
import ImportIcon from '@mui/icons-material/FileUploadOutlined';
import { permits } from '#client';
import { useAccess } from '../../base/access/access.js';
import { useTexts } from '../../base/language/locale.js';
import { useServices } from '../../base/session/context.js';
import type { Item, Show } from '../../workspace/menu-navigator/item.js';
import { texts } from '../../workspace/menu-navigator/texts.js';
import type { WorkspaceState } from '../../workspace/state/use-workspace.js';

/** Import and Export. Their code is fetched when they are first used. */
export function useTransferItems({ container, table, selection }: WorkspaceState, show: Show): Item[] {
  const t = useTexts(texts);
  const rights = useAccess(container);
  const { invalidate } = useServices();
  const items: Item[] = [
    {
      name: 'import',
      section: 'end',
      label: t('import'),
      icon: ImportIcon,
      shortcut: 'Alt+I',
      async run() {
        const { ImportDialog } = await import('./import-dialog.js');
        show((close) => (
          <ImportDialog
            container={container}
            onClose={() => {
              close();
              invalidate(container.name);
            }}
          />
        ));
      },
    },
    {
      name: 'export',
      section: 'end',
      label: t('export'),
      icon: ExportIcon,
      shortcut: 'Alt+X',
      readOnly: true,
      async run({ anchor }) {
        const { ExportMenu } = await import('./export-menu.js');
        const filter = selection.count ? selection.filter : table.query.filter;
        const columns = table.columns.shown.map(({ name }) => name);
        show((onClose) => (
          <ExportMenu
            container={container}
            filter={filter}
            columns={columns}
            anchor={anchor}
            onClose={onClose}
            sort={table.query.sort}
          />
        ));
      },
    },
  ];
  return items.filter(({ name }) => permits(rights, { action: name }));
}
