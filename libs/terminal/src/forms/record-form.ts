import {
  Action,
  button,
  type Component,
  type CreateParams,
  CreateRecord,
  type DataSource,
  defineIntention,
  EditRecord,
  horizontal,
  label,
  OpenRecord,
  permits,
  type PortableView,
  portableView,
  type RecordParams,
  rightsOf,
  tabs,
  textField,
  vertical,
  type ViewContext,
} from '#client';
import { type AnyRecord, containerOf, type Phrase, Refusal, type Values } from '#core';
import type { TerminalSession } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';
import { linesOf } from './lines.js';
import { actionsOn, nameOf, runAction } from './run-action.js';

type Params = Partial<RecordParams & CreateParams> & { readonly container: string };

/** The form of any record is itself a portable view. */
async function build(
  session: TerminalSession,
  { params, api, me, record: sourceOf, close }: ViewContext<Params, AnyRecord>,
): Promise<Component> {
  const container = containerOf(session.model, params.container);
  const stored = params.id === undefined ? undefined : await api.of(container).get(params.id);
  const record = sourceOf(container.definition, stored as never) as DataSource<unknown> as DataSource<Values>;
  record.set(params.values ?? {});
  const rights = rightsOf(me, container, stored);

  async function commit(): Promise<AnyRecord | undefined> {
    if (await record.commit()) return record.get() as AnyRecord;
    // A fault in a line has no input here that could show it.
    const inLines = container.children.map(({ name }) => record.at(name).error).find(Boolean);
    if (inLines) throw new Refusal(inLines);
    return undefined;
  }
  const save = new Action({
    caption: texts.save(),
    async run() {
      const saved = await commit();
      if (!saved) return;
      session.notify(texts.saved({ name: nameOf(session, container, saved) }));
      close(saved);
    },
  });
  const actions = (stored ? actionsOn(session, container, stored) : []).map((action) =>
    button(
      new Action({
        caption: action.label,
        async run() {
          const saved = record.modified ? await commit() : stored;
          const changed = saved && (await runAction(session, container, saved, action));
          if (changed) close(changed);
        },
      }),
    ),
  );

  const inputs = [...container.fields.values()]
    .filter(({ kind, name }) => kind !== 'children' && (stored || record.at(name).access === 'EDIT'))
    .map(({ name }) => textField(record.at(name)));
  const pages = [
    { name: 'details', content: vertical(inputs) },
    ...container.children
      .filter(({ name }) => record.at(name).access !== 'HIDE')
      .map((children) => ({
        name: children.name,
        content: linesOf(session, record, children, container.stored),
      })),
  ]
    .filter(({ name }) => permits(rights, { tab: name }))
    .map(({ name, content }) => ({ caption: container.tabs.get(name) ?? name, content }));
  const first =
    record.access === 'EDIT' ? button(save, { primary: true }) : label(texts.readOnly(), { tone: 'muted' });
  return vertical([
    ...(pages.length > 1 ? [tabs(pages)] : pages.map(({ content }) => content)),
    horizontal([first, ...actions]),
  ]);
}

export function recordViews(session: TerminalSession): PortableView[] {
  function title({ container, id }: Params): Phrase {
    const { singular } = containerOf(session.model, container);
    return id === undefined ? texts.newRecord({ name: singular }) : `${session.say(singular)} ${id}`;
  }
  return [EditRecord, OpenRecord, CreateRecord].map(({ kind }) =>
    portableView(defineIntention<Params, AnyRecord>(kind), {
      title,
      build: (context) => build(session, context),
    }),
  );
}
