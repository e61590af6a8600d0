import type { ReactNode } from 'react';
import { Ask, CreateRecord, EditRecord, permits, rightsOf, type View, type WorkspaceParams } from '#client';
import {
  type AnyRecord,
  type ContainerModel,
  containerOf,
  type FieldModel,
  isDeletable,
  numberFormat,
  typeOf,
} from '#core';
import { Choose, type Command } from '../application/choose.js';
import type { Hint, Screen, TerminalSession } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';
import type { Key } from '../device/keys.js';
import { type Area, moved } from '../drawing/area.js';
import { Grid } from '../drawing/grid.js';
import { LineEditor } from '../drawing/line-editor.js';
import { type Row, Rows, rowWidth } from '../drawing/rows.js';
import { fit, widthOf } from '../drawing/text.js';
import { actionsOn, nameOf, runAction } from '../forms/run-action.js';
import { RecordWindow } from './record-window.js';

const PAUSE = 150;

/** The table of any container. As a dialog, it answers with the record that Enter is pressed on. */
export class WorkspaceScreen implements Screen {
  readonly #container: ContainerModel;
  readonly #window: RecordWindow;
  readonly #grid: Grid;
  #search = new LineEditor();
  #timer: NodeJS.Timeout | undefined;

  constructor(
    private readonly session: TerminalSession,
    private readonly view: View<WorkspaceParams>,
  ) {
    this.#container = containerOf(session.model, view.params.container);
    this.#window = new RecordWindow(session, this.#container, view.params);
    this.#grid = new Grid(session);
  }

  shown(): void {
    this.session.attempt(this.#load());
  }

  get #columns(): FieldModel[] {
    const rights = rightsOf(this.session.me, this.#container);
    return this.#container.columns.filter(
      (field) => !field.collapsed && !typeOf(field).structured && permits(rights, { field: field.name }),
    );
  }

  get #searchable(): boolean {
    const rights = rightsOf(this.session.me, this.#container);
    return this.#container.searchFields.some(({ name }) => permits(rights, { field: name }));
  }

  /** Takes up what is in the search box, and fetches the rows. */
  async #load(follow?: AnyRecord): Promise<void> {
    const rows = this.#window;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    // Until the answer is here, Enter must not open a row of the search before.
    if (rows.search !== this.#search.text)
      Object.assign(rows, { search: this.#search.text, cursor: 0, rows: [] });
    await rows.load(this.#grid.page, follow);
  }

  key(key: Key): boolean {
    const { name } = key;
    const rows = this.#window;
    const { session } = this;
    const to = moved(name, rows.cursor, rows.count ?? 0, this.#grid.page);
    if (this.#searchable && (key.text || name === 'backspace' || name === 'ctrl+u')) {
      this.#search.key(key);
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => this.shown(), PAUSE);
    } else if (name === 'escape' && this.#search.text) {
      this.#search = new LineEditor();
      this.shown();
    } else if (this.#timer) {
      // This key is meant for the rows that the search will find.
      session.attempt(this.#load().then(() => this.key(key)));
      return name !== 'ctrl+k' && name !== 'ctrl+t' && name !== 'escape';
    } else if (to !== undefined) {
      rows.cursor = to;
      if (!rows.covers(this.#grid.page)) this.shown();
    } else if (name === 'ctrl+o' || name === 'f10') {
      const title = rows.active ? nameOf(session, this.#container, rows.active) : texts.actions();
      session.attempt(session.controller.process(Choose({ title, commands: this.#commands() })));
    } else {
      const command = this.#commands().find((known) => known.key === name);
      if (!command) return this.#grid.key(name, this.#columns.length);
      session.attempt(command.run());
    }
    return true;
  }

  #commands(): (Command & { readonly key?: string })[] {
    const { session } = this;
    const container = this.#container;
    const record = this.#window.active;
    const { controller, me } = session;
    const showing = async (change: Promise<AnyRecord | undefined>): Promise<void> => {
      // Even a dialog that was dismissed may have saved.
      await this.#load((await change) ?? record);
    };
    const open = async (id: AnyRecord['id']): Promise<void> =>
      this.view.has('modal')
        ? this.view.close(record)
        : showing(controller.process(EditRecord(container, id)));
    const creation = CreateRecord(container);
    const deletable =
      record &&
      permits(rightsOf(me, container, record), { action: 'delete' }) &&
      isDeletable(container, record);
    return [
      ...(record ? actionsOn(session, container, record) : []).map((action) => ({
        caption: action.label,
        run: async () => record && showing(runAction(session, container, record, action)),
      })),
      ...(record ? [{ caption: texts.open(), key: 'enter', note: 'Enter', run: () => open(record.id) }] : []),
      ...(controller.canProcess(creation)
        ? [
            {
              caption: texts.add(),
              key: 'ctrl+n',
              note: '^N',
              run: () => showing(controller.process(creation)),
            },
          ]
        : []),
      ...(deletable
        ? [{ caption: texts.delete(), key: 'delete', note: 'Del', run: () => this.#delete(record) }]
        : []),
      { caption: texts.sort(), key: 'ctrl+s', note: '^S', run: () => this.#sort() },
      { caption: texts.reload(), key: 'ctrl+r', note: '^R', run: () => this.#load(record) },
    ];
  }

  async #sort(): Promise<void> {
    const name = this.#columns[this.#grid.column]?.name ?? 'id';
    const [by, direction] = this.#window.sort[0] ?? [];
    this.#window.sort = [[name, by === name && direction === 'ASC' ? 'DESC' : 'ASC']];
    this.#window.cursor = 0;
    await this.#load();
  }

  async #delete(record: AnyRecord): Promise<void> {
    const { session } = this;
    const name = nameOf(session, this.#container, record);
    if (
      !(await session.controller.process(
        Ask(texts.askDelete({ name }), { yes: texts.delete(), danger: true }),
      ))
    )
      return;
    await session.api.of(this.#container).delete(record.id);
    session.notify(texts.deleted({ name }));
    await this.#load();
  }

  hints(): Hint[] {
    const add: Hint[] = this.session.controller.canProcess(CreateRecord(this.#container))
      ? [['^N', texts.add()]]
      : [];
    return [['Enter', texts.open()], ...add, ['^O', texts.actions()], ['←→ ^S', texts.sort()]];
  }

  draw(area: Area): ReactNode {
    const { say, locale } = this.session;
    const { rows, offset, count, cursor, sort } = this.#window;
    const figure = (value: number): string => numberFormat(locale.locale, {}).format(value);
    const position = count ? say(texts.position({ row: figure(cursor + 1), count: figure(count) })) : '';
    const room = Math.min(area.width - widthOf(position) - 3, 40);
    const search: Row = [
      ['  '],
      ...(this.#search.text
        ? this.#search.draw(room)
        : [[this.#searchable ? say(texts.search()) : '', 'muted'] as const]),
    ];
    const content = { columns: this.#columns, rows, offset, count: count ?? 0, cursor, sort: sort[0] };
    const table = this.#grid.draw(content, { width: area.width, height: area.height - 1 });
    const empty: Row[] = count === 0 ? [[[`  ${say(texts.nothing())}`, 'muted']]] : [];
    return (
      <Rows
        area={area}
        rows={[
          [...search, [fit(position, area.width - rowWidth(search), 'right'), 'muted']],
          ...table,
          ...empty,
        ]}
      />
    );
  }
}
