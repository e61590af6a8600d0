import { useEffect, useEffectEvent } from 'react';
import { shortcutOf } from '../../base/keyboard/shortcuts.js';

/** Alt+1 to Alt+9 go to a tab and into it. */
export function useTabKeys(enabled: boolean, onPick: (index: number) => boolean): void {
  const pick = useEffectEvent(onPick);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const digit = /^Alt\+([1-9])$/.exec(shortcutOf(event) ?? '')?.[1];
      if (digit && !document.querySelector('[role=dialog]') && pick(Number(digit) - 1))
        event.preventDefault();
    };
    if (enabled) addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, [enabled]);
}
