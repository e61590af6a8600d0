import type { ReactNode } from 'react';
import {
  type Action,
  type Build,
  buildView,
  type Component,
  hasFault,
  partsOf,
  primaryOf,
  vertical,
  type View,
} from '#client';
import type { Hint, Screen, TerminalSession } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';
import type { Key } from '../device/keys.js';
import { type Area, scrolled, type Size } from '../drawing/area.js';
import { type Row, Rows } from '../drawing/rows.js';
import type { Control, Form } from './control.js';
import { controlOf, MenuBarControl, TabsControl } from './controls.js';
import { bottomOf, cellsOf, type Placed, Placer } from './layout.js';
import { PopupList } from './popup.js';

const DIALOG_WIDTH = 76;
const STEPS: Readonly<Record<string, number>> = {
  tab: 1,
  down: 1,
  right: 1,
  'shift+tab': -1,
  up: -1,
  left: -1,
};

const isEditable = (part: Component): boolean => part.kind === 'input' && part.source.access === 'EDIT';

/** Shows a portable view, and moves the focus through it. */
export class PortableScreen implements Screen, Form {
  #root = vertical([]);
  #controls = new Map<Component, Control | undefined>();
  #focus: Component | undefined;
  #top = 0;

  constructor(
    readonly session: TerminalSession,
    private readonly view: View,
    private readonly build: Build<unknown, unknown>,
    private readonly guarded: boolean,
  ) {}

  async initialized(): Promise<void> {
    const { root, mayClose } = await buildView(this.session, this.build, this.view);
    if (this.guarded) this.view.guard(mayClose);
    this.#root = root;
    this.#controls = new Map(partsOf(root).map((part) => [part, controlOf(this, part)]));
    // What changes by itself, as after a timer or a late answer, is drawn too.
    const followed = partsOf(root).flatMap(
      (part) => Object.values(part) as Partial<Pick<Action, 'subscribe'>>[],
    );
    const ends = followed.map((bound) =>
      bound?.subscribe?.(() => this.session.typedAhead.length || this.session.redraw()),
    );
    this.view.isOpen.subscribe(() => ends.forEach((end) => end?.()));
    this.#focusFirst();
  }

  #place(width: number, height?: number): Placed[] {
    const placer = new Placer(
      this.#controls,
      this.session.say,
      this.#menuBar?.isOpen ? undefined : this.#focus,
    );
    const root = this.view.has('modal') ? this.#root : vertical([{ expand: 1, ...this.#root }]);
    return placer.place(root, { x: 0, y: 0, width, height });
  }

  /** What can have the focus now, in reading order. */
  get #stops(): Component[] {
    return this.#place(DIALOG_WIDTH)
      .map(({ component }) => component)
      .filter(
        (part) =>
          this.#controls.get(part)?.key &&
          (part === this.#focus || part.kind !== 'button' || part.action.enabled),
      );
  }

  get #menuBar(): MenuBarControl | undefined {
    return [...this.#controls.values()].find((control) => control instanceof MenuBarControl);
  }

  get #tabs(): TabsControl | undefined {
    return [...this.#controls.values()].find((control) => control instanceof TabsControl);
  }

  get #focused(): Control | undefined {
    return this.#focus && this.#controls.get(this.#focus);
  }

  #moveTo(part: Component | undefined): void {
    this.#focused?.leave?.();
    this.#focus = part;
  }

  #focusFirst(): void {
    const stops = this.#stops;
    this.#moveTo(stops.find(isEditable) ?? stops[0]);
  }

  /** Says whether there was one. */
  #focusFault(): boolean {
    const faulty = partsOf(this.#root).find((part) => part.kind === 'input' && hasFault(part));
    if (!faulty) return false;
    for (const [part, control] of this.#controls) {
      const index =
        part.kind === 'tabs' ? part.tabs.findIndex(({ content }) => partsOf(content).includes(faulty)) : -1;
      if (index >= 0 && control instanceof TabsControl) control.active = index;
    }
    this.#moveTo(faulty);
    this.session.dropTypedAhead();
    return true;
  }

  run(action: Action): void {
    if (!action.enabled) return;
    const isPrimary = action === primaryOf(this.#root);
    const finished = action.execute().then(
      () => isPrimary && !this.#focusFault() && this.#focusFirst(),
      (error: unknown) => {
        this.#focusFault();
        throw error;
      },
    );
    this.session.attempt(finished);
  }

  advance(): void {
    const stops = this.#stops;
    const next = stops.slice(this.#focus ? stops.indexOf(this.#focus) + 1 : 0).find(isEditable);
    const primary = primaryOf(this.#root);
    this.#moveTo(next ?? this.#focus);
    if (!next && primary) this.run(primary);
  }

  key(key: Key): boolean {
    const { name } = key;
    const menuBar = this.#menuBar;
    const tabs = this.#tabs;
    const primary = primaryOf(this.#root);
    const step = STEPS[name];
    if (menuBar && (name === 'f10' || name === 'ctrl+o')) {
      this.#focused?.leave?.();
      menuBar.toggle();
    } else if (menuBar?.isOpen) menuBar.press(name);
    else if (tabs && (name === 'pageup' || name === 'pagedown')) {
      tabs.step(name === 'pageup' ? -1 : 1);
      this.#focusFirst();
    } else if (this.#focused?.key?.(key)) return true;
    else if (name === 'ctrl+s' && primary) this.run(primary);
    else if (name === 'enter' && this.#focus?.kind === 'input') this.advance();
    else if (step) this.step(step);
    else return false;
    return true;
  }

  step(by: number): void {
    const stops = this.#stops;
    this.#moveTo(stops.at(((this.#focus ? stops.indexOf(this.#focus) : 0) + by) % stops.length));
  }

  hints(): Hint[] {
    if (this.#menuBar?.isOpen) return this.#menuBar.hints();
    const primary = primaryOf(this.#root);
    const hints: (Hint | undefined)[] = [
      primary && ['^S', primary.caption],
      ...(this.#focused?.hints?.() ?? []),
      ['Tab', texts.next()],
      this.#tabs && ['PgDn', texts.nextTab()],
      this.#menuBar && ['^O', texts.menu()],
    ];
    return hints.filter((hint) => hint !== undefined);
  }

  size(room: Size): Size {
    const width = Math.min(cellsOf(this.#root.width, room.width, 'column') ?? DIALOG_WIDTH, room.width);
    return { width, height: cellsOf(this.#root.height, room.height, 'row') ?? bottomOf(this.#place(width)) };
  }

  draw(area: Area, window: Size): ReactNode {
    const placed = this.#place(area.width, area.height);
    const focused = placed.find(({ component }) => component === this.#focus);
    const most = Math.max(bottomOf(placed) - area.height, 0);
    // At the first stop, what stands above it comes back into view.
    const top = this.#focus === this.#stops[0] ? 0 : Math.min(this.#top, most);
    this.#top = focused ? scrolled(top, area.height, focused.y, focused.y + focused.height - 1) : 0;
    const onScreen = (x: number, y: number): { x: number; y: number } => ({
      x: area.x + x,
      y: area.y + y - this.#top,
    });
    const more = (y: number, sign: string): ReactNode => (
      <Rows
        area={{ x: area.x + area.width, y, width: 1, height: 1 }}
        rows={[[[sign, 'accent']] satisfies Row]}
      />
    );
    return (
      <>
        {placed.map(({ x, y, width, height, rows }, index) => {
          const first = Math.max(this.#top - y, 0);
          const visible = Math.min(height, this.#top + area.height - y) - first;
          return (
            <Rows
              key={index}
              area={{ ...onScreen(x, y + first), width, height: visible }}
              rows={rows.slice(first)}
            />
          );
        })}
        {this.#top > 0 && more(area.y, '↑')}
        {this.#top < most && more(area.y + area.height - 1, '↓')}
        {placed.map(({ component, x, y, indent }, index) => {
          const popup = this.#controls.get(component)?.popup?.(indent);
          return (
            popup && (
              <PopupList
                key={index}
                window={window}
                popup={{ ...popup, ...onScreen(x + popup.x, y + popup.y) }}
              />
            )
          );
        })}
      </>
    );
  }
}
