import { createContext, useEffect, useRef } from 'react';
import { useRequired } from '../react/required-context.js';
import { useIsShown } from '../views/view-context.js';

export interface Command {
  readonly title: string;
  readonly run: () => unknown;
  readonly disabled?: boolean;
}

export const CommandsContext = createContext<Set<() => readonly Command[]> | undefined>(undefined);

/** Offers commands in the Ctrl+K palette while this component's tab is in front. */
export function useCommands(commands: readonly Command[]): void {
  const offers = useRequired(CommandsContext);
  const shown = useIsShown();
  const latest = useRef(commands);
  useEffect(() => {
    latest.current = commands;
  });
  useEffect(() => {
    if (!shown) return;
    const offer = (): readonly Command[] => latest.current;
    offers.add(offer);
    return () => void offers.delete(offer);
  }, [offers, shown]);
}
