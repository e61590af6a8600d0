import {
  type Button,
  type Component,
  hasFault,
  type Label,
  type MenuBar,
  read,
  type Table,
  type Tabs,
} from '#client';
import { typeOf } from '#core';
import type { Hint } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';
import { clamp, moved } from '../drawing/area.js';
import { Grid } from '../drawing/grid.js';
import { type Row, rowWidth, type Span } from '../drawing/rows.js';
import { widthOf, wrap } from '../drawing/text.js';
import type { Control, Form, Popup } from './control.js';
import { captioned, SelectControl, TextControl } from './inputs.js';

const TABLE_ROWS = 8;

function labelControl({ session: { say } }: Form, { text, caption, tone }: Label): Control {
  const look = tone && ({ strong: 'accent', muted: 'muted' } as const)[tone];
  const rows = (width: number): Row[] => wrap(say(read(text)), width).map((row) => [[row, look]]);
  return {
    width: () => Math.max(widthOf(say(read(text))), widthOf(say(caption ?? ''))) + 2,
    draw: (slot) =>
      caption
        ? captioned(say(caption), slot, rows(slot.width - (slot.indent || 2)))
        : rows(slot.width - 2).map((row) => [['  '], ...row]),
  };
}

function buttonControl(form: Form, { action, primary }: Button): Control {
  const text = (): string => `[ ${form.session.say(action.caption)} ]`;
  return {
    width: () => widthOf(text()) + 2,
    draw: ({ focused }) => [
      [
        [focused ? '› ' : '  ', 'accent'],
        [text(), !action.enabled ? 'muted' : focused ? 'focus' : primary ? 'accent' : 'plain'],
      ],
    ],
    hints: () => [['Enter', action.caption]],
    key({ name, text }) {
      const pressed = name === 'enter' || text === ' ';
      if (pressed) form.run(action);
      return pressed;
    },
  };
}

function tableControl(form: Form, { caption, rows: bound, columns, cursor, open }: Table): Control {
  const grid = new Grid(form.session);
  return {
    draw({ width, height, focused }) {
      const rows = read(bound);
      const title = form.session.say(caption);
      const head: Row[] = title ? [[[`  ${title}`, focused ? 'accent' : 'muted']]] : [];
      const size = { width, height: height ? height - head.length : clamp(rows.length, 1, TABLE_ROWS) + 1 };
      const at = focused ? clamp(cursor.get(), 0, rows.length - 1) : undefined;
      return [...head, ...grid.draw({ columns, rows, count: rows.length, cursor: at }, size)];
    },
    hints: () => (open?.enabled ? [['Enter', open.caption]] : []),
    key({ name }) {
      const to = moved(name, cursor.get(), read(bound).length, grid.page);
      // Past the first or the last row, the arrows leave the table.
      if (to !== undefined && to !== cursor.get()) cursor.set(to);
      else if (name === 'enter' && open) form.run(open);
      else return grid.key(name, columns.length);
      return true;
    },
  };
}

export class TabsControl implements Control {
  active = 0;

  constructor(
    private readonly form: Form,
    private readonly component: Tabs,
  ) {}

  step(by: number): void {
    const { length } = this.component.tabs;
    this.active = (this.active + by + length) % length;
  }

  draw(): Row[] {
    const captions = this.component.tabs.flatMap(({ caption, content }, index): Span[] => [
      [
        ` ${this.form.session.say(caption)}${hasFault(content) ? ' !' : ''} `,
        index === this.active ? 'cursor' : 'plain',
      ],
      [' '],
    ]);
    return [[[' '], ...captions], []];
  }
}

export class MenuBarControl implements Control {
  #open: { menu: number; cursor: number } | undefined;

  constructor(
    private readonly form: Form,
    private readonly component: MenuBar,
  ) {}

  get isOpen(): boolean {
    return this.#open !== undefined;
  }

  toggle(): void {
    this.#open = this.#open ? undefined : { menu: 0, cursor: 0 };
  }

  /** While it is open, it takes every key. */
  press(name: string): void {
    const { menus } = this.component;
    if (!this.#open) return;
    const { menu, cursor } = this.#open;
    const options = menus[menu]?.options ?? [];
    const step = { left: -1, right: 1 }[name];
    const option = options[cursor];
    this.#open.cursor = moved(name, cursor, options.length, options.length) ?? cursor;
    if (step) this.#open = { menu: (menu + step + menus.length) % menus.length, cursor: 0 };
    if (name === 'escape' || (name === 'enter' && option?.enabled)) this.#open = undefined;
    if (name === 'enter' && option) this.form.run(option);
  }

  get #captions(): Row {
    return this.component.menus.map(({ caption }, index) => [
      ` ${this.form.session.say(caption)} ▾ `,
      index === this.#open?.menu ? 'focus' : 'plain',
    ]);
  }

  draw(): Row[] {
    return [[[' '], ...this.#captions]];
  }

  hints(): Hint[] {
    return [['Enter', texts.choose()]];
  }

  popup(): Popup | undefined {
    if (!this.#open) return undefined;
    const { menu, cursor } = this.#open;
    const items = this.component.menus[menu]?.options.map(({ caption, enabled }) => ({
      text: this.form.session.say(caption),
      muted: !enabled,
    }));
    return { x: rowWidth(this.#captions.slice(0, menu)), y: 1, cursor, items: items ?? [] };
  }
}

/** Nothing for a layout, which only places others. */
export function controlOf(form: Form, component: Component): Control | undefined {
  switch (component.kind) {
    case 'label':
      return labelControl(form, component);
    case 'input':
      return new (typeOf(component.field).picked ? SelectControl : TextControl)(form, component);
    case 'button':
      return buttonControl(form, component);
    case 'table':
      return tableControl(form, component);
    case 'tabs':
      return new TabsControl(form, component);
    case 'menuBar':
      return new MenuBarControl(form, component);
    default:
      return undefined;
  }
}
