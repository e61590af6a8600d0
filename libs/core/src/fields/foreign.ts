// Values as other types, databases and programs have them.

/** Any value as text. */
export const plainText = (value: unknown): string =>
  typeof value === 'object' ? JSON.stringify(value) : String(value);

/** Reads a value by its text without the spaces around it. Nothing but spaces is an empty value. */
export function byWord<R>(value: unknown, read: (word: string) => R): R | null {
  const word = plainText(value).trim();
  return word ? read(word) : null;
}

/** Pasted text without the spaces and the invisible marks of direction that programs put around it. */
export function withoutMarks(text: string): string {
  const marks = /[\s\p{Cf}]/u;
  const characters = [...text];
  const isVisible = (character: string): boolean => !marks.test(character);
  const first = characters.findIndex(isVisible);
  return first < 0 ? '' : characters.slice(first, characters.findLastIndex(isVisible) + 1).join('');
}
