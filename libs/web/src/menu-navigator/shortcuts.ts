// On a Mac, Option with a letter types a character, so Control is held as well.
const isMac = (): boolean => /Mac|iP/.test(navigator.platform);

/** The shortcut that a key press is, such as `Alt+P`. It goes by the key's place where the layout has no Latin letters. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  if (!event.altKey || event.metaKey || event.ctrlKey !== isMac()) return undefined;
  const key = /^[a-z]$/i.test(event.key) ? event.key : /^(?:Key|Digit)(.)$/.exec(event.code)?.[1];
  return key && `Alt+${event.shiftKey ? 'Shift+' : ''}${key.toUpperCase()}`;
}

/** A shortcut as the user's keyboard labels it. */
export const keysText = (keys: string): string =>
  isMac() ? keys.replace('Ctrl+', '⌘').replace('Alt+', '⌃⌥') : keys;
