import {
  Action,
  Ask,
  button,
  defineIntention,
  label,
  permits,
  portableView,
  rightsOf,
  textField,
  vertical,
} from '#client';
import {
  type ActionModel,
  type AnyRecord,
  type ContainerModel,
  labelOf,
  type Phrase,
  stateAllows,
  type Values,
} from '#core';
import type { TerminalSession } from '../application/terminal-session.js';
import { texts } from '../application/texts.js';

/** Asks for an action's input, and stays open until `send` succeeds. */
const AskForInput = defineIntention<
  { title: Phrase; action: ActionModel; send(input: Values): Promise<AnyRecord> },
  AnyRecord
>('AskForInput');

export const actionView = portableView(AskForInput, {
  title: ({ title }) => title,
  build({ params: { action, send }, source, close }) {
    const input = source(Object.fromEntries(action.input.map((field) => [field.name, field])));
    const run = new Action({
      caption: action.label,
      run: () => input.commit(async (values) => close(await send(values))),
    });
    const inputs = action.input.map(({ name }) => textField(input.at(name)));
    return vertical([...(action.ask ? [label(action.ask)] : []), ...inputs, button(run, { primary: true })], {
      width: '440px',
    });
  },
});

/** "Order SO-000012" */
export const nameOf = ({ say }: TerminalSession, container: ContainerModel, record: Values): string =>
  `${say(container.singular)} ${labelOf(container, record)}`;

/** Those that the user may run on the record in its present state. */
export const actionsOn = (
  { me }: TerminalSession,
  container: ContainerModel,
  record: AnyRecord,
): ActionModel[] =>
  [...container.actions.values()].filter(
    (action) =>
      permits(rightsOf(me, container, record), { action: action.name }) &&
      stateAllows(container, record, action),
  );

/** Answers with the record as the action left it, or with nothing if the user backed out. */
export async function runAction(
  session: TerminalSession,
  container: ContainerModel,
  record: AnyRecord,
  action: ActionModel,
): Promise<AnyRecord | undefined> {
  const title = nameOf(session, container, record);
  async function send(input: Values): Promise<AnyRecord> {
    const saved = await session.api.of(container).run(record.id, action.name, input);
    session.notify(texts.ran({ action: action.label, name: nameOf(session, container, saved) }));
    return saved;
  }
  if (action.input.length) return session.controller.process(AskForInput({ title, action, send }));
  const agreed =
    !action.ask ||
    (await session.controller.process(Ask(action.ask, { detail: title, yes: action.label, danger: true })));
  return agreed ? send({}) : undefined;
}
