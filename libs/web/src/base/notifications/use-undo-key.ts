import { useEffect, useEffectEvent } from 'react';
import { letterOf } from '../keyboard/shortcuts.js';

const HARMLESS = /^(Control|Meta|Shift|Alt|Arrow|Page)/;

/** Lets Ctrl+Z run a notice's Undo until the user does something else. After that, Ctrl+Z would mean that. */
export function useUndoKey(undo: (() => void) | undefined): void {
  const run = useEffectEvent(() => undo?.());
  const offered = undo !== undefined;
  useEffect(() => {
    if (!offered) return;
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    const onKey = (event: KeyboardEvent): void => {
      if (HARMLESS.test(event.key)) return;
      listening.abort();
      if (!(event.ctrlKey || event.metaKey) || event.shiftKey || letterOf(event) !== 'Z') return;
      event.preventDefault();
      event.stopPropagation();
      run();
    };
    addEventListener('keydown', onKey, options);
    addEventListener('pointerdown', () => listening.abort(), options);
    return () => listening.abort();
  }, [offered]);
}
