import {
  Action,
  Ask,
  type AskParams,
  button,
  horizontal,
  label,
  type Module,
  OpenWorkspace,
  PickRecord,
  portableView,
  type PortableView,
  vertical,
  type View,
  type ViewDefinition,
  type WorkspaceParams,
} from '#client';
import { containerOf, type Phrase } from '#core';
import { actionView } from '../forms/run-action.js';
import { lineView } from '../forms/lines.js';
import { recordViews } from '../forms/record-form.js';
import { PortableScreen } from '../portable/portable-screen.js';
import { WorkspaceScreen } from '../workspace/workspace-screen.js';
import { Choose, ChooseScreen } from './choose.js';
import type { TerminalSession, Screen } from './terminal-session.js';
import { signInView } from './sign-in.js';
import { texts } from './texts.js';

const askView = portableView<AskParams, boolean>(
  Object.assign(({ question, ...rest }: AskParams) => Ask(question, rest), { kind: Ask.kind }),
  {
    title: '',
    build({ params: { question, detail, yes = texts.yes(), no = texts.no(), danger }, close }) {
      const answer = (caption: Phrase, result: boolean): Action =>
        new Action({ caption, run: () => close(result) });
      const buttons = [button(answer(yes, true)), button(answer(no, false))];
      // The first has the focus, so a stray Enter destroys nothing.
      const answers = horizontal(danger ? buttons.reverse() : buttons);
      return vertical([label(question), ...(detail ? [label(detail, { tone: 'muted' })] : []), answers], {
        width: '400px',
      });
    },
  },
);

/** A portable view as the terminal shows it. Unless it is not `guarded`, it asks before it closes on unsaved input. */
export const inTerminal = (
  session: TerminalSession,
  portable: PortableView,
  guarded = true,
): ViewDefinition => ({
  ...portable,
  model: (view) => new PortableScreen(session, view, portable.build, guarded),
});

/** A Workspace and a form for every container, and the dialogs that all views can count on. */
export function builtInViews(session: TerminalSession): Module {
  const title = ({ container }: WorkspaceParams): Phrase => containerOf(session.model, container).title;
  const model = (view: View): WorkspaceScreen => new WorkspaceScreen(session, view as View<WorkspaceParams>);
  const choose: ViewDefinition<Parameters<typeof Choose>[0], void> = {
    kind: Choose.kind,
    traits: ['modal', 'titled'],
    title: (params) => params.title,
    model: (view): Screen =>
      new ChooseScreen(
        session,
        () => view.params.commands,
        () => view.close(),
      ),
  };
  const containers = [...session.model.values()].filter(({ owner }) => !owner);
  return {
    name: 'terminal',
    views: [
      ...[askView, actionView, lineView, ...recordViews(session)].map((view) => inTerminal(session, view)),
      inTerminal(session, signInView, false),
      choose as ViewDefinition,
      { kind: OpenWorkspace.kind, traits: ['titled', 'iconed'], title, model },
      { kind: PickRecord.kind, traits: ['modal', 'titled'], title, model },
    ],
    menu: containers
      .sort((a, b) => Number(!!a.definition.system) - Number(!!b.definition.system))
      .map((container) => ({ title: container.title, open: OpenWorkspace(container) })),
  };
}
