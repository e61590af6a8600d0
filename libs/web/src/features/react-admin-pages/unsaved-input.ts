import { type RouterBlocker, type RouterBlockerFunction, type RouterProvider, useTranslate } from 'ra-core';
import { createContext, useEffect } from 'react';
import { Ask } from '#client';
import { useRequired } from '../../base/react/required-context.js';
import { useController } from '../../base/session/context.js';
import { useCloseGuard } from '../../base/views/view-context.js';
import { ROUTER } from '../../parts/react-admin/links.js';
import { useCopies } from './use-copies.js';
import { useFocusOnFault } from './use-focus-on-fault.js';

/** Holds a token for each form of the page that has unsaved input. */
export const UnsavedContext = createContext<Set<symbol> | undefined>(undefined);

/** Gives the function that asks whether unsaved input may be dropped. */
export function useAskToDiscard(): () => Promise<boolean> {
  const controller = useController();
  const translate = useTranslate();
  return async () =>
    (await controller.process(Ask(translate('ra.message.unsaved_changes'), { danger: true }))) === true;
}

const LEAVING: Parameters<RouterBlockerFunction>[0] = {
  currentLocation: { pathname: '/', search: '', hash: '' },
  nextLocation: { pathname: '', search: '', hash: '' },
  historyAction: 'PUSH',
};
const UNBLOCKED: RouterBlocker = {
  state: 'unblocked',
  reset: undefined,
  proceed: undefined,
  location: undefined,
};

/** A form's `warnWhenUnsavedChanges` ends here. Going to another tab loses nothing, so the browser's address is never blocked. */
function useBlocker(shouldBlock: RouterBlockerFunction | boolean): RouterBlocker {
  const unsaved = useRequired(UnsavedContext);
  const isDirty = typeof shouldBlock === 'function' ? shouldBlock(LEAVING) : shouldBlock;
  useCloseGuard(isDirty, useAskToDiscard());
  // No other code of Kontor's runs inside every kind of form.
  useCopies();
  useFocusOnFault();
  useEffect(() => {
    if (!isDirty) return;
    const token = Symbol();
    unsaved.add(token);
    return () => void unsaved.delete(token);
  }, [unsaved, isDirty]);
  return UNBLOCKED;
}

export const GUARDING_ROUTER: RouterProvider = { ...ROUTER, useBlocker };
