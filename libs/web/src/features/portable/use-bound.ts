import { createContext, useEffect, useReducer } from 'react';
import type { Action } from '#client';

/** Draws the component again whenever this changes, if it is something that changes. */
export function useFollow(bound: unknown): void {
  const [, redraw] = useReducer((count: number) => count + 1, 0);
  useEffect(() => {
    const end = (bound as Partial<Pick<Action, 'subscribe'>>).subscribe?.(redraw);
    // It may have changed between drawing and subscribing.
    if (end) redraw();
    return end;
  }, [bound]);
}

/** Runs an action, shows what it throws, and moves the focus to where the user goes on. */
export const RunContext = createContext<(action: Action) => void>(() => undefined);

/** How many actions have ended. */
export const AttemptsContext = createContext(0);
