import AddIcon from '@mui/icons-material/AddOutlined';
import DeleteIcon from '@mui/icons-material/DeleteOutlined';
import FilterIcon from '@mui/icons-material/FilterListOutlined';
import PickIcon from '@mui/icons-material/PlaylistAddOutlined';
import { flushSync } from 'react-dom';
import { permits } from '#client';
import { fieldOf } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useModel } from '../../base/session/context.js';
import { termsOf } from '../../parts/filters/terms.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import type { Item } from './item.js';
import { texts } from './texts.js';
import { useObstacles } from './use-obstacles.js';
import type { Removal } from './use-removal.js';

/** New, Add and Delete: those of them that the user's access allows. */
export function useStandardItems(workspace: WorkspaceState, removal: Removal): Item[] {
  const { container, table, selection, active, catalogue, mode, setMode, parts } = workspace;
  const { form, record } = active;
  const t = useTexts(texts);
  const { say } = useLocale();
  const rights = useAccess(container);
  const obstacles = useObstacles(container);
  const from = useModel().get(catalogue?.from.name ?? '');
  const may = (action: string): boolean => permits(rights, { action });
  const noRows = table.total === 0 ? t('noRows') : undefined;

  async function create(): Promise<void> {
    if (!(await active.create())) return;
    selection.clear();
    setMode('NORMAL');
    if (form.creating) form.focus();
  }

  async function pick(into: string, byKey: boolean): Promise<void> {
    if (mode === 'ADD') return byKey ? parts.catalogue.current?.focus() : setMode('NORMAL');
    if (form.canEdit(into)) workspace.address.set({ tab: into }, { replace: true });
    else if (!(await active.create(into))) return;
    selection.clear();
    setMode('ADD');
  }

  const doomed = selection.count ? (selection.records ?? []) : record ? [record] : [];
  const items: (Omit<Item, 'section'> | false | undefined)[] = [
    catalogue &&
      may('create') && { name: 'new', label: t('new'), icon: AddIcon, shortcut: 'Alt+N', run: create },
    catalogue && from
      ? {
          name: 'add',
          label: t('add'),
          hint: t('addHint', { name: say(from.title) }),
          icon: PickIcon,
          shortcut: 'Alt+A',
          pressed: mode === 'ADD',
          disabled:
            may('create') || form.canEdit(catalogue.into)
              ? undefined
              : t('needsDraft', { name: say(fieldOf(container, catalogue.into).label) }),
          run: ({ byKey }) => pick(catalogue.into, byKey),
        }
      : may('create') && {
          name: 'add',
          label: t('add'),
          icon: AddIcon,
          shortcut: 'Alt+A',
          pressed: mode === 'ADD',
          run: create,
        },
    may('delete') && {
      name: 'delete',
      label: t('delete'),
      icon: DeleteIcon,
      shortcut: 'Alt+R',
      pressed: mode === 'REMOVE',
      disabled:
        mode === 'REMOVE' ? undefined : (obstacles.to('delete', doomed) ?? (record ? undefined : noRows)),
      run: mode === 'REMOVE' ? removal.cancel : removal.start,
    },
  ];
  return items.flatMap((item) => (item ? [{ ...item, section: 'standard' }] : []));
}

export function useFilterItem(workspace: WorkspaceState): Item {
  const t = useTexts(texts);
  const { table, parts } = workspace;
  return {
    name: 'filter',
    section: 'standard',
    label: t('filter'),
    icon: FilterIcon,
    shortcut: 'Alt+F',
    readOnly: true,
    pressed: workspace.filtering,
    badge: workspace.filtering ? undefined : termsOf(table.query.filter).length,
    run() {
      flushSync(() => workspace.setFiltering(!workspace.filtering));
      (parts.search.current ?? parts.table.current)?.focus();
    },
  };
}
