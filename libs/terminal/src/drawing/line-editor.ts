import type { Key } from '../device/keys.js';
import type { Row } from './rows.js';
import { fit, lettersOf, widthOf, within } from './text.js';

/** One line of text with a caret. As in a browser, it starts selected, so that typing replaces it. */
export class LineEditor {
  #letters: string[];
  #caret: number;
  #selected: boolean;

  constructor(
    text = '',
    private readonly options: { readonly multiline?: boolean; readonly masked?: boolean } = {},
  ) {
    this.#letters = lettersOf(text);
    this.#caret = this.#letters.length;
    // One stray key must not replace a whole note.
    this.#selected = text !== '' && !options.multiline;
  }

  get text(): string {
    return this.#letters.join('');
  }

  /** Whether the key was one for editing. */
  key({ name, text }: Key): boolean {
    const caret = this.#caret;
    const end = this.#letters.length;
    const { multiline } = this.options;
    const place = { left: caret - 1, right: caret + 1, home: 0, end, 'ctrl+a': 0, 'ctrl+e': end }[name];
    if (place !== undefined) this.#caret = Math.max(Math.min(place, end), 0);
    else if (text)
      this.#replace(caret, caret, multiline ? text : text.replace(/\n+$/, '').replaceAll('\n', ' '));
    else if (name === 'alt+enter' && multiline) this.#replace(caret, caret, '\n');
    else if (name === 'backspace') this.#replace(Math.max(caret - 1, 0), caret);
    else if (name === 'delete') this.#replace(caret, caret + 1);
    else if (name === 'ctrl+u') this.#replace(0, end);
    else return false;
    this.#selected = false;
    return true;
  }

  /** Exactly `width` columns, scrolled to the caret. */
  draw(width: number): Row {
    const letters = this.options.masked ? this.#letters.map(() => '•') : this.#letters;
    const at = letters[this.#caret] ?? ' ';
    const nearest = letters.slice(0, this.#caret).reverse();
    const before = within(nearest, width - widthOf(at))
      .reverse()
      .join('');
    const after = fit(letters.slice(this.#caret + 1).join(''), width - widthOf(before + at));
    return [
      [before, this.#selected ? 'focus' : 'field'],
      [at, 'cursor'],
      [after, 'field'],
    ];
  }

  #replace(from: number, to: number, text = ''): void {
    const before = (this.#selected ? '' : this.#letters.slice(0, from).join('')) + text;
    this.#letters = lettersOf(before + (this.#selected ? '' : this.#letters.slice(to).join('')));
    this.#caret = lettersOf(before).length;
  }
}
