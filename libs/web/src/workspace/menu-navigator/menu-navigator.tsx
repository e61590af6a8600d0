import KeyboardIcon from '@mui/icons-material/KeyboardOutlined';
import { Box } from '@mui/material';
import { type KeyboardEvent, type ReactNode, Suspense, useLayoutEffect, useRef, useState } from 'react';
import { useCommands } from '../../base/commands/commands.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useMe, useServices } from '../../base/session/context.js';
import { BUILT_IN_ITEMS } from '../definition/define-workspace.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { ItemButton } from './item-button.js';
import { customized, type Item, type Show } from './item.js';
import { texts } from './texts.js';
import { toolbarItems } from './toolbar-items.js';
import { useActionItems } from './use-action-items.js';
import type { Removal } from './use-removal.js';
import { useFilterItem, useStandardItems } from './use-standard-items.js';

const BAR = {
  display: 'flex',
  alignItems: 'center',
  gap: 0.25,
  flex: 'none',
  px: 1,
  py: 0.5,
  container: 'toolbar / inline-size',
  flexWrap: 'wrap',
  borderBottom: 1,
  borderColor: 'divider',
  '@media (hover: none) and (pointer: coarse)': { '[data-item=keys]': { display: 'none' } },
} as const;

const ACTIONS = {
  display: 'flex',
  flexWrap: 'wrap',
  rowGap: 0.5,
  ml: 0.75,
  pl: 0.75,
  borderLeft: 1,
  borderColor: 'divider',
  // On a phone they get a line of their own, once one of them can be used.
  '@container (max-width: 560px)': {
    order: 1,
    width: '100%',
    m: 0,
    px: 0,
    py: 0.5,
    border: 0,
    '&:not(:has(button:not([aria-disabled])))': { display: 'none' },
  },
} as const;

const COMPONENTS = {
  display: 'flex',
  alignItems: 'center',
  flexWrap: 'wrap',
  gap: 1,
  ml: 1,
  '& form': { display: 'flex', alignItems: 'center', flexWrap: 'wrap', gap: 1 },
  // react-admin's inputs keep a line free for an error.
  '& .MuiFormControl-root': { m: 0 },
  '& .MuiFormHelperText-root:not(.Mui-error)': { display: 'none' },
} as const;

/** It takes the room that is left, and its buttons drop their captions when that is little. */
const END = {
  display: 'flex',
  justifyContent: 'flex-end',
  flex: '1 1 144px',
  container: 'rest / inline-size',
} as const;

const SECTIONS: readonly Item['section'][] = ['standard', 'actions', 'end'];

function moveFocus({ key, target, currentTarget }: KeyboardEvent<HTMLElement>): void {
  // An input among the buttons needs these keys itself.
  if (!(target instanceof HTMLButtonElement && currentTarget.contains(target))) return;
  const step = { ArrowLeft: -1, ArrowRight: 1 }[key];
  const buttons = [...currentTarget.querySelectorAll('button')];
  if (step)
    buttons
      .at((buttons.findIndex((button) => button === document.activeElement) + step) % buttons.length)
      ?.focus();
}

/** The Workspace's toolbar. Its buttons are also in the Ctrl+K palette. */
export function MenuNavigator({
  workspace,
  removal,
}: {
  workspace: WorkspaceState;
  removal: Removal;
}): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { viewedBy } = useMe();
  const { modules } = useServices();
  const { container, definition, context } = workspace;
  const bar = useRef<HTMLDivElement>(null);
  const [overlay, setOverlay] = useState<ReactNode>();
  const show: Show = (render) => setOverlay(render(() => setOverlay(undefined)));

  const standard = [
    ...useStandardItems(workspace, removal),
    ...useActionItems(workspace, show),
    ...toolbarItems.from(modules).flatMap((itemsFor) => itemsFor(workspace, show)),
    useFilterItem(workspace),
  ]
    .sort((a, b) => SECTIONS.indexOf(a.section) - SECTIONS.indexOf(b.section))
    .map((item) => (viewedBy && !item.readOnly ? { ...item, disabled: t('viewing') } : item));
  const isStandard = (name: string): boolean =>
    container.actions.has(name) ||
    standard.some((item) => item.name === name) ||
    BUILT_IN_ITEMS.some((known) => known === name);
  const items: Item[] = [
    ...customized(standard, definition.toolbar ?? [], isStandard, context, say),
    {
      name: 'keys',
      section: 'end',
      label: t('keys'),
      icon: KeyboardIcon,
      compact: true,
      shortcut: '?',
      async run() {
        const { ShortcutsDialog } = await import('./shortcuts-dialog.js');
        show((onClose) => <ShortcutsDialog items={items} onClose={onClose} />);
      },
    },
  ];

  // Items run one after another, each on the state that the last left: Confirm and Print can be typed in one go, and a double click runs once.
  const queue = useRef({ items, last: Promise.resolve(), waiting: new Set<string>() });
  useLayoutEffect(() => {
    queue.current.items = items;
  });
  function run(name: string, byKey: boolean): void {
    const { current } = queue;
    if (current.waiting.has(name)) return;
    current.waiting.add(name);
    current.last = current.last
      .then(async () => {
        const item = current.items.find((known) => known.name === name);
        const anchor = bar.current?.querySelector<HTMLElement>(`[data-item="${CSS.escape(name)}"]`);
        if (item?.disabled) context.notify(item.disabled, { kind: 'info' });
        else if (anchor) await item?.run({ anchor, byKey });
      })
      .catch(context.notify.error)
      .finally(() => current.waiting.delete(name));
  }
  useCommands(
    items.map(({ name, label, disabled }) => ({
      title: label,
      disabled: Boolean(disabled),
      run: () => run(name, true),
    })),
  );

  const section = (name: Item['section']): ReactNode[] =>
    items
      .filter((item) => item.section === name)
      .map((item) => <ItemButton key={item.name} item={item} onRun={(byKey) => run(item.name, byKey)} />);
  const actions = section('actions');
  const components = (definition.toolbar ?? []).flatMap((item) =>
    'component' in item && !item.hidden?.(context) ? <item.component key={item.name} {...context} /> : [],
  );
  return (
    <>
      <Box
        ref={bar}
        role="toolbar"
        aria-label={t('toolbar')}
        data-pane="toolbar"
        sx={BAR}
        onKeyDown={moveFocus}
      >
        {section('standard')}
        {actions.length > 0 && <Box sx={ACTIONS}>{actions}</Box>}
        {components.length > 0 && (
          <Box sx={COMPONENTS}>
            <Suspense>{components}</Suspense>
          </Box>
        )}
        <Box sx={END}>{section('end')}</Box>
      </Box>
      {overlay}
    </>
  );
}
