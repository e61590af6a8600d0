import type { ReactNode } from 'react';
import { defineIntention } from '#client';
import { fold, type Phrase } from '#core';
import type { Key } from '../device/keys.js';
import { type Area, moved, scrolled, type Size } from '../drawing/area.js';
import { LineEditor } from '../drawing/line-editor.js';
import { type Row, Rows } from '../drawing/rows.js';
import { fit } from '../drawing/text.js';
import type { Hint, Screen, TerminalSession } from './terminal-session.js';
import { texts } from './texts.js';

export interface Command {
  readonly caption: Phrase;
  /** Its group, or its key. */
  readonly note?: Phrase;
  run(): Promise<unknown>;
}

/** Shows commands, and runs the one that is chosen. */
export const Choose = defineIntention<{ title: Phrase; commands: readonly Command[] }>('Choose');

const WIDTH = 44;
const NOTE = 14;

/** A list of commands that typing narrows. */
export class ChooseScreen implements Screen {
  #search = new LineEditor();
  #cursor = 0;

  constructor(
    private readonly session: TerminalSession,
    private readonly commands: () => readonly Command[],
    private readonly onChosen?: () => void,
  ) {}

  get #matches(): Command[] {
    const place = ({ caption }: Command): number =>
      fold(this.session.say(caption)).indexOf(fold(this.#search.text));
    return this.commands()
      .filter((command) => place(command) >= 0)
      .sort((a, b) => Math.sign(place(a)) - Math.sign(place(b)));
  }

  key(key: Key): boolean {
    const matches = this.#matches;
    const to = moved(key.name, this.#cursor, matches.length, 10);
    const chosen = matches[this.#cursor];
    if (to !== undefined) this.#cursor = to;
    else if (key.name === 'enter' && chosen) {
      [this.#search, this.#cursor] = [new LineEditor(), 0];
      this.onChosen?.();
      this.session.attempt(chosen.run());
    } else if (this.#search.key(key)) this.#cursor = 0;
    else return false;
    return true;
  }

  hints(): Hint[] {
    return [['Enter', texts.choose()]];
  }

  size(): Size {
    return { width: WIDTH, height: this.commands().length + 1 };
  }

  draw(area: Area): ReactNode {
    const { say } = this.session;
    const width = Math.min(area.width, WIDTH);
    const noted = width < WIDTH - 8 ? 0 : NOTE;
    const rows = this.#matches.map(({ caption, note = '' }, index): Row => {
      const here = index === this.#cursor;
      return [
        [fit(`${here ? '›' : ' '} ${say(caption)}`, width - noted), here ? 'focus' : 'plain'],
        [fit(`${say(note)} `, noted, 'right'), here ? 'focus' : 'muted'],
      ];
    });
    const search: Row = this.#search.text ? this.#search.draw(width - 2) : [[say(texts.search()), 'muted']];
    const shown = rows.length
      ? rows.slice(scrolled(0, area.height - 1, this.#cursor))
      : [[[`  ${say(texts.nothing())}`, 'muted'] as const]];
    return <Rows area={{ ...area, width }} rows={[[['  '], ...search], ...shown]} />;
  }
}
