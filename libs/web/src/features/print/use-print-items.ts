import ListIcon from '@mui/icons-material/ListAltOutlined';
import PrintIcon from '@mui/icons-material/PrintOutlined';
import { permits } from '#client';
import { useAccess } from '../../base/access/access.js';
import { useTexts } from '../../base/language/locale.js';
import { termsOf } from '../../parts/filters/terms.js';
import { useWords } from '../../parts/filters/use-words.js';
import type { Item } from '../../workspace/menu-navigator/item.js';
import { texts } from '../../workspace/menu-navigator/texts.js';
import { useObstacles } from '../../workspace/menu-navigator/use-obstacles.js';
import type { WorkspaceState } from '../../workspace/state/use-workspace.js';
import { usePrint } from './use-print.js';

/** Print and Print list, if the user's access allows them. */
export function usePrintItems(workspace: WorkspaceState): Item[] {
  const { container, definition, table, selection } = workspace;
  const { form, record } = workspace.active;
  const t = useTexts(texts);
  const rights = useAccess(container);
  const print = usePrint();
  const obstacles = useObstacles(container);
  const words = useWords(container, termsOf(table.query.filter));
  if (!permits(rights, { action: 'print' })) return [];

  async function printRecord(): Promise<void> {
    const saved = await workspace.saved();
    if (saved) await print.record(container, saved.id, definition.print);
  }

  const printList = (): Promise<void> =>
    print.table(container, {
      filter: selection.count ? selection.filter : table.query.filter,
      sort: table.query.sort,
      columns: table.columns.shown,
      caption: selection.count ? t('selectedRows') : words.filter(table.query.filter),
    });

  const printsRecord = (record !== undefined || form.creating) && !selection.count;
  const noRows = table.total === 0 ? t('noRows') : undefined;
  return [
    {
      name: 'print',
      section: 'standard',
      label: t('print'),
      hint: printsRecord ? record && obstacles.nameOf(record) : t('printList'),
      icon: PrintIcon,
      shortcut: 'Alt+P',
      readOnly: true,
      disabled: printsRecord ? obstacles.to('print', record ? [record] : []) : noRows,
      run: printsRecord ? printRecord : printList,
    },
    {
      name: 'printList',
      section: 'standard',
      label: t('printList'),
      icon: ListIcon,
      compact: true,
      shortcut: 'Alt+L',
      readOnly: true,
      disabled: noRows,
      run: printList,
    },
  ];
}
