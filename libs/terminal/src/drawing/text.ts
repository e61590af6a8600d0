import stringWidth from 'string-width';

const segmenter = new Intl.Segmenter();
const PLAIN = /^[ -~\xa0-\xac\xae-\u024f\u0400-\u0482]*$/;

/** What a person takes for single characters. */
export const lettersOf = (text: string): string[] =>
  PLAIN.test(text) ? [...text] : Array.from(segmenter.segment(text), ({ segment }) => segment);

/** Text that can neither command the terminal nor turn a row around. Each control character shows as a symbol. */
export const harmless = (text: string): string =>
  text.replace(/[\p{Cc}\p{Bidi_Control}\u2028\u2029]/gu, (control) => {
    const code = control.charCodeAt(0);
    return control === '\n' ? '↵' : code < 32 ? String.fromCharCode(0x2400 + code) : '�';
  });

/** In columns: 漢 takes two. */
export const widthOf = (text: string): number =>
  PLAIN.test(text) ? text.length : stringWidth(harmless(text));

/** As many of the first letters as fit. */
export function within(letters: readonly string[], width: number): string[] {
  let left = width;
  const end = letters.findIndex((letter) => (left -= widthOf(letter)) < 0);
  return letters.slice(0, end < 0 ? undefined : end);
}

export function cut(text: string, width: number): string {
  // A long note is not measured to its end.
  const start = text.slice(0, Math.max(width, 0) * 16);
  if (start === text && widthOf(text) <= width) return text;
  return width < 1 ? '' : `${within(lettersOf(start), width - 1).join('')}…`;
}

/** Exactly that many columns. */
export function fit(text: string, width: number, align: 'left' | 'right' = 'left'): string {
  const shown = cut(text, width);
  const space = ' '.repeat(Math.max(width - widthOf(shown), 0));
  return align === 'left' ? shown + space : space + shown;
}

/** Broken into rows between words, or inside a word that is longer than a row. */
export function wrap(text: string, width: number): string[] {
  const rows: string[] = [];
  for (const paragraph of text.split('\n')) {
    let rest = lettersOf(paragraph);
    do {
      const most = Math.max(within(rest, width).length, 1);
      const space = most < rest.length ? rest.lastIndexOf(' ', most) : -1;
      rows.push(rest.slice(0, space > 0 ? space : most).join(''));
      rest = rest.slice(space > 0 ? space + 1 : most);
    } while (rest.length);
  }
  return rows;
}
