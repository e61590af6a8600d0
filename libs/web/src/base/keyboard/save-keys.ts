import { useEffect, useEffectEvent } from 'react';

type Keys = Pick<KeyboardEvent, 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey' | 'key' | 'code'>;

/** Ctrl+S or Ctrl+Enter. On a Cyrillic layout the S key gives another letter. */
export function isSaveKey({ ctrlKey, metaKey, altKey, shiftKey, key, code }: Keys): boolean {
  const isS = /^[a-z]$/i.test(key) ? key.toLowerCase() === 's' : code === 'KeyS';
  return (ctrlKey || metaKey) && !altKey && !shiftKey && (isS || key === 'Enter');
}

/** Saves on those keys wherever the focus is, unless a dialog is open. */
export function useSaveKeys(enabled: boolean, save: () => unknown): void {
  const run = useEffectEvent(save);
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      if (!isSaveKey(event) || document.querySelector('[role=dialog], [role=alertdialog]')) return;
      event.preventDefault();
      // The input that has the focus gets the key first, and commits what it holds.
      setTimeout(() => run());
    };
    if (enabled) addEventListener('keydown', onKeyDown, true);
    return () => removeEventListener('keydown', onKeyDown, true);
  }, [enabled]);
}
