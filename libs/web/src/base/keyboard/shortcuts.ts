// On a Mac, Option with a letter types a character, so Control is held as well.
const isMac = (): boolean => /Mac|iP/.test(navigator.platform);

/** The letter or digit of a key. Where the layout has no Latin letters, or Shift changes the digit, it goes by the key's place. */
export function letterOf({ key, code }: KeyboardEvent): string | undefined {
  return /^[a-z]$/i.test(key) ? key.toUpperCase() : /^(?:Key|Digit)(.)$/.exec(code)?.[1];
}

/** The shortcut that a key press is, such as `Alt+P`. */
export function shortcutOf(event: KeyboardEvent): string | undefined {
  const letter = event.altKey && !event.metaKey && event.ctrlKey === isMac() ? letterOf(event) : undefined;
  return letter && `Alt+${event.shiftKey ? 'Shift+' : ''}${letter}`;
}

/** A shortcut as the user's keyboard labels it. */
export const keysText = (keys: string): string =>
  isMac() ? keys.replace('Ctrl+', '⌘').replace('Alt+', '⌃⌥') : keys;
