import { createContext, use, useEffect, useEffectEvent } from 'react';
import type { View } from '#client';
import { useRequired } from '../react/required-context.js';

export const ViewContext = createContext<View | undefined>(undefined);
export const ShownContext = createContext(true);

/** The view that this component is in. */
export const useView = (): View => useRequired(ViewContext);

/** `false` in a tab that is open behind another: it stays mounted, and must not answer keys. */
export const useIsShown = (): boolean => use(ShownContext);

/**
 * While `active`, `mayClose` is asked before the enclosing tab or dialog closes and before signing
 * out, and the browser asks before the page is left.
 */
export function useCloseGuard(active: boolean, mayClose: () => boolean | Promise<boolean>): void {
  const view = useView();
  const ask = useEffectEvent(mayClose);
  useEffect(() => {
    if (!active) return;
    const warn = (event: Event): void => event.preventDefault();
    const release = view.guard(() => ask());
    addEventListener('beforeunload', warn);
    return () => {
      release();
      removeEventListener('beforeunload', warn);
    };
  }, [view, active]);
}
