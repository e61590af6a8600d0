import { type RefObject, useEffect, useEffectEvent } from 'react';
import { flushSync } from 'react-dom';
import { shortcutOf } from '../../base/keyboard/shortcuts.js';
import { useIsShown } from '../../base/views/view-context.js';
import type { WorkspaceState } from '../state/use-workspace.js';

const ENTRIES = [
  'input[type=search]',
  '[role=tab][aria-selected=true]',
  '[role=grid], [role=treegrid]',
  'button:not([tabindex="-1"])',
];

function focusNextPane(root: HTMLElement, step: number): void {
  const panes = [...root.querySelectorAll('[data-pane]')].filter((pane) => !pane.closest('[inert]'));
  const current = panes.findIndex((pane) => pane.contains(document.activeElement));
  const next = panes.at((current + step) % panes.length);
  ENTRIES.map((entry) => next?.querySelector<HTMLElement>(entry))
    .find(Boolean)
    ?.focus();
}

async function goIntoRecord({ active, parts }: WorkspaceState): Promise<void> {
  const row = active.isOpen ? undefined : parts.table.current?.cursorRecord();
  if (row ? await active.select(row) : active.isOpen) active.form.focus();
}

/** One step back at a time: out of the mode, out of a blank record, out of the selection, and to the table. */
async function escape(
  { mode, setMode, catalogue, active, selection, parts }: WorkspaceState,
  inTable: boolean,
): Promise<void> {
  setMode('NORMAL');
  if (mode === 'ADD' && catalogue) return active.form.focus();
  if (mode === 'REMOVE' || inTable) selection.clear();
  if (mode !== 'REMOVE' && active.form.creating && !(await active.open(undefined))) return;
  parts.table.current?.focus();
}

/** The Workspace's shortcuts. A button declares its own with `aria-keyshortcuts`, and the key clicks it. */
export function useWorkspaceKeys(workspace: WorkspaceState, root: RefObject<HTMLElement | null>): void {
  const shown = useIsShown();

  const act = (event: KeyboardEvent, target: Element, frame: HTMLElement): boolean => {
    const { key } = event;
    const isTyping = target.matches('input:not([type=checkbox]), textarea, [contenteditable]');
    const isPlain = !isTyping && !event.ctrlKey && !event.metaKey;
    const shortcut = shortcutOf(event) ?? (isPlain && key === '?' ? key : undefined);
    const button = shortcut && frame.querySelector<HTMLElement>(`[aria-keyshortcuts="${shortcut}"]`);
    if (button) {
      if (!event.repeat) button.click();
    } else if (shortcut === 'Alt+S' || (isPlain && key === '/')) {
      flushSync(() => workspace.setFiltering(true));
      workspace.parts.search.current?.focus();
      workspace.parts.search.current?.select();
    } else if (shortcut === 'Alt+O') void goIntoRecord(workspace);
    else if (key === 'F6') focusNextPane(frame, event.shiftKey ? -1 : 1);
    // In a search box with text, Esc empties it first.
    else if (key === 'Escape' && !target.matches('[type=search]:not(:placeholder-shown)'))
      void escape(workspace, Boolean(target.closest('[data-pane=table]')));
    else return false;
    return true;
  };

  const onKeyDown = useEffectEvent((event: KeyboardEvent): void => {
    const { target } = event;
    // MUI hides the page from screen readers while a dialog or a menu is open.
    const isCovered = !root.current || root.current.closest('[aria-hidden=true]') !== null;
    if (
      event.defaultPrevented ||
      isCovered ||
      !(target instanceof Element) ||
      target.closest('.MuiModal-root')
    )
      return;
    if (root.current && act(event, target, root.current)) event.preventDefault();
  });

  useEffect(() => {
    if (!shown) return;
    const listener = (event: KeyboardEvent): void => onKeyDown(event);
    document.addEventListener('keydown', listener);
    return () => document.removeEventListener('keydown', listener);
  }, [shown]);
}
