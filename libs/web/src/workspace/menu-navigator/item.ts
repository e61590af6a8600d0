import type { ReactNode } from 'react';
import type { WorkspaceContext, ToolbarItem } from '../definition/define-workspace.js';
import type { Phrase } from '#core';
import type { Icon } from '../../base/modules/web-module.js';

/** One button of the MenuNavigator. */
export interface Item {
  readonly name: string;
  readonly section: 'standard' | 'actions' | 'end';
  readonly label: string;
  readonly icon?: Icon;
  /** It shows its icon alone. */
  readonly compact?: boolean;
  readonly hint?: string;
  readonly badge?: number;
  readonly shortcut?: string;
  /** Why it cannot be used now. */
  readonly disabled?: string;
  /** Set on a button that stays down. */
  readonly pressed?: boolean;
  /** It changes nothing, and so stays usable during View as. */
  readonly readOnly?: boolean;
  readonly run: (how: { readonly anchor: HTMLElement; readonly byKey: boolean }) => unknown;
}

/** Shows a dialog or a menu, which is given the function that closes it. */
export type Show = (overlay: (close: () => void) => ReactNode) => void;

/** The standard items with an application's changes and additions. It cannot bring back one that access has hidden. */
export function customized(
  standard: readonly Item[],
  own: readonly ToolbarItem[],
  isStandard: (name: string) => boolean,
  context: WorkspaceContext,
  say: (phrase: Phrase) => string,
): Item[] {
  const added = own
    .filter((item) => !isStandard(item.name) && !('component' in item))
    .map(({ name }): Item => ({ name, section: 'actions', label: name, run: () => undefined }));
  return [...standard, ...added].flatMap((item) => {
    const change = own.find(({ name }) => name === item.name);
    if (!change) return [item];
    if (change.hidden?.(context)) return [];
    const reason = change.disabled?.(context);
    return {
      ...item,
      label: change.label ? say(change.label) : item.label,
      icon: change.icon ?? item.icon,
      shortcut: change.shortcut ?? item.shortcut,
      disabled: item.disabled ?? (reason ? say(reason) : undefined),
      run: (how) =>
        change.run ? change.run({ ...context, proceed: async () => item.run(how) }) : item.run(how),
    };
  });
}
