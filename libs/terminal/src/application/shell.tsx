import { Fragment, type ReactNode } from 'react';
import type { StackPort, View } from '#client';
import type { Key } from '../device/keys.js';
import type { Area, Size } from '../drawing/area.js';
import { Frame, type Row, Rows, rowWidth, type Span } from '../drawing/rows.js';
import { fit, widthOf, wrap } from '../drawing/text.js';
import { Choose, ChooseScreen, type Command } from './choose.js';
import type { Hint, Screen, TerminalSession } from './terminal-session.js';
import type { TabPort } from './tab-port.js';
import { texts } from './texts.js';

export const screenOf = (view: View | undefined): Screen | undefined => view?.model as Screen | undefined;

/** The `main` view: the tabs above, the front one or the menu between, the dialogs on top, and news and keys below. */
export class Shell implements Screen {
  readonly #home: Screen;

  constructor(
    private readonly session: TerminalSession,
    private readonly title: string,
    private readonly tabs: TabPort,
    private readonly dialogs: StackPort,
  ) {
    this.#home = new ChooseScreen(session, () => this.#menu());
  }

  get #dialog(): View | undefined {
    return this.dialogs.views.get().at(-1);
  }

  get #body(): Screen | undefined {
    return screenOf(this.tabs.front) ?? (this.session.me.username ? this.#home : undefined);
  }

  #menu(): Command[] {
    const { controller } = this.session;
    return controller.menu().map(({ title, group, open }) => ({
      caption: title,
      note: group,
      run: () => controller.process(open),
    }));
  }

  key(key: Key): boolean {
    const { session, tabs } = this;
    const view = this.#dialog ?? tabs.front;
    session.notice = undefined;
    if ((screenOf(view) ?? this.#body)?.key(key)) return true;
    if (key.name === 'escape' && view) session.attempt(view.dismiss());
    else if (this.#dialog) return false;
    else if (key.name === 'ctrl+t') tabs.next();
    else if (key.name === 'ctrl+k' && view)
      session.attempt(session.controller.process(Choose({ title: texts.goTo(), commands: this.#menu() })));
    else return false;
    return true;
  }

  hints(): Hint[] {
    const close: Hint = ['Esc', texts.close()];
    if (this.#dialog) return [...(screenOf(this.#dialog)?.hints() ?? []), close];
    const { front, views } = this.tabs;
    const others: Hint[] = front
      ? [['^K', texts.goTo()], views.length > 1 ? ['^T', texts.nextTab()] : close]
      : [];
    return [...(this.#body?.hints() ?? []), ...others, ['^Q', texts.quit()]];
  }

  draw({ width, height }: Area, window: Size): ReactNode {
    const footer = [...this.#notice(width), ...this.#keys(width)];
    const body = { x: 1, y: 2, width: width - 2, height: height - 2 - footer.length };
    return (
      <>
        <Rows
          area={{ x: 0, y: 0, width, height: 2 }}
          rows={[this.#header(width), [['─'.repeat(width), 'muted']]]}
        />
        {this.#body?.draw(body, window)}
        {this.dialogs.views.get().map((view) => (
          <Fragment key={view.id}>
            {this.#drawDialog(view, { x: 0, y: 1, width, height: body.height + 1 }, window)}
          </Fragment>
        ))}
        <Rows area={{ x: 0, y: height - footer.length, width, height: footer.length }} rows={footer} />
      </>
    );
  }

  #drawDialog(view: View, room: Area, window: Size): ReactNode {
    const screen = screenOf(view);
    const title = this.session.say(view.title.get() ?? '');
    const most = { width: room.width - 4, height: room.height - 2 };
    const wanted = screen?.size?.(most) ?? most;
    const width = Math.min(Math.max(wanted.width, widthOf(title) + 2), most.width);
    const height = Math.min(wanted.height, most.height);
    const x = Math.floor((most.width - width) / 2);
    const y = room.y + Math.floor((most.height - height) / 3);
    return (
      <>
        <Frame area={{ x, y, width: width + 4, height: height + 2 }} title={title} />
        {screen?.draw({ x: x + 2, y: y + 1, width, height }, window)}
      </>
    );
  }

  #header(width: number): Row {
    const { say, me, api } = this.session;
    const { views, front } = this.tabs;
    const tab = (view: View): Span => [
      ` ${say(view.title.get() ?? '')} `,
      view === front ? 'focus' : 'plain',
    ];
    const [status, look]: Span = api.reachable.get()
      ? [`${me.username} `, 'muted']
      : [`${say(texts.offline())} `, 'error'];
    const whole: Row = [[` ${this.title}  `, 'accent'], ...views.map(tab)];
    const start = front && rowWidth(whole) + widthOf(status) > width ? [tab(front)] : whole;
    return [...start, [fit(status, width - rowWidth(start), 'right'), look]];
  }

  #notice(width: number): Row[] {
    const { notice, say } = this.session;
    if (!notice) return [[]];
    return wrap(say(notice.text), width - 2)
      .slice(0, 4)
      .map((text) => [[` ${text}`, notice.look]]);
  }

  /** In at most two rows. */
  #keys(width: number): Row[] {
    const rows: Span[][] = [[]];
    for (const [keys, does] of this.hints()) {
      const hint: Span[] = [
        [` ${keys}`, 'accent'],
        [` ${this.session.say(does)} `, 'muted'],
      ];
      if (rowWidth([...(rows.at(-1) ?? []), ...hint]) > width) rows.push([]);
      rows.at(-1)?.push(...hint);
    }
    return rows.slice(0, 2);
  }
}
