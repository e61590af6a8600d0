import { Box } from 'ink';
import { constants } from 'node:os';
import { setTimeout as pause } from 'node:timers/promises';
import {
  ApiError,
  ApplicationController,
  OpenShell,
  OpenWorkspace,
  type PortableModule,
  StackPort,
  type StartupInfo,
} from '#client';
import { buildModel, OfferedLanguages, type Phrase, Refusal, type Values } from '#core';
import { Display } from '../device/display.js';
import { type Key, readKeys } from '../device/keys.js';
import { harmless } from '../drawing/text.js';
import { builtInViews, inTerminal } from './built-in-views.js';
import { reasonOf, type Screen, TerminalSession } from './terminal-session.js';
import { screenOf, Shell } from './shell.js';
import { signIn } from './sign-in.js';
import { TabPort } from './tab-port.js';
import type { TerminalOptions } from './terminal-options.js';
import { texts } from './texts.js';

const LOGOUT_WAIT = 1000;

export async function start(options: TerminalOptions): Promise<never> {
  const { title = 'Kontor', containers, modules = [] } = options;
  const languages = new OfferedLanguages(options.languages);
  const { KONTOR_URL, KONTOR_TOKEN: token } = process.env;
  const url = (KONTOR_URL || 'http://127.0.0.1:3000').replace(/\/+$/, '');
  const main = new StackPort(['main']);
  const dialogs = new StackPort(['modal']);
  const tabs = new TabPort();
  const controllerFor = (session: TerminalSession): ApplicationController => {
    const shell = {
      kind: OpenShell.kind,
      traits: ['main'] as const,
      model: (): Screen => new Shell(session, title, tabs, dialogs),
    };
    const { menu, ...builtIn } = builtInViews(session);
    const own = modules.map((module) => ({
      ...module,
      views: module.views.map((view) => inTerminal(session, view)),
    }));
    // The application's views win over Kontor's, and its menu entries come first.
    return new ApplicationController(
      [builtIn, ...own, { name: 'shell', views: [shell], menu, ports: [main, dialogs, tabs] }],
      () => session.me,
    );
  };
  const session = new TerminalSession(
    buildModel(containers),
    languages,
    { baseUrl: url, token },
    controllerFor,
    signIn,
  );
  let display: Display | undefined;

  async function end(code: number, message?: Phrase): Promise<never> {
    display?.close();
    if (message) console.error(harmless(session.say(message)));
    if (!token && session.me.username)
      await Promise.race([session.api.logout().catch(() => undefined), pause(LOGOUT_WAIT)]);
    process.exit(code);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.on(signal, () => void end(128 + constants.signals[signal]));

  try {
    await session.language.load();
    const first = firstView(session, modules, process.argv[2]);
    if (!process.stdin.isTTY || !process.stdout.isTTY) throw new Refusal(texts.noTerminal());
    await connect(session, url, token);
    const closed = session.controller.process(OpenShell());
    display = new Display((size) => (
      <Box {...size}>{screenOf(main.views.get()[0])?.draw({ x: 0, y: 0, ...size }, size)}</Box>
    ));
    session.redraw = display.redraw;
    dialogs.views.subscribe(session.redraw);
    // A fault in one view must not take the input of the others with it.
    process.on('unhandledRejection', (error) => session.notify(reasonOf(error), 'error'));
    listen(
      session,
      (key) => screenOf(main.views.get()[0])?.key(key),
      () => void end(0),
    );

    if (!token && !(await signIn(session))) return await end(0);
    if (session.me.pending) throw new Refusal(texts.pending({ url }));
    const { language } = await session.api.request<Values>('GET', '/desk/preferences');
    const chosen = languages.find(language) ?? session.language;
    await chosen.load();
    session.language = chosen;
    if (first) session.attempt(session.controller.process(first));
    session.redraw();
    await closed;
    return await end(0);
  } catch (error) {
    return end(1, reasonOf(error));
  }
}

function firstView(
  { model }: TerminalSession,
  modules: readonly PortableModule[],
  name: string | undefined,
): StartupInfo | undefined {
  const named = new Map<string, StartupInfo>([...model.keys()].map((key) => [key, OpenWorkspace(key)]));
  for (const { path, intention } of modules.flatMap(({ views }) => views))
    if (path) named.set(path.slice(1), intention());
  if (name && !named.has(name))
    throw new Refusal(texts.unknown({ name, names: [...named.keys()].sort().join(', ') }));
  return named.get(name ?? '');
}

async function connect(session: TerminalSession, url: string, token: string | undefined): Promise<void> {
  try {
    await session.api.request('GET', '/health', { anonymous: true });
  } catch {
    throw new Refusal(texts.noServer({ url }));
  }
  try {
    if (token) session.me = await session.api.me();
  } catch (error) {
    throw error instanceof ApiError && error.status === 401 ? new Refusal(texts.badToken()) : error;
  }
}

/** Each key waits for the answers that the one before asked for, so a scanner or a fast typist can type ahead. */
function listen(session: TerminalSession, press: (key: Key) => void, quit: () => void): void {
  // The first view may still be on its way.
  let queue = session.api.idle();
  let asking = false;
  readKeys(process.stdin, (key) => {
    if (key.name === 'ctrl+q' || key.name === 'ctrl+c') {
      // Pressed again while it asks about unsaved input, it quits at once.
      if (asking) return quit();
      asking = true;
      return session.attempt(
        session.controller.mayCloseAll().then((agreed) => (agreed ? quit() : (asking = false))),
      );
    }
    session.typedAhead.push(key);
    queue = queue.then(async () => {
      const next = session.typedAhead.shift();
      if (!next) return;
      try {
        press(next);
      } catch (error) {
        session.attempt(Promise.reject(error));
      }
      // A burst of keys is drawn once, and what it waits for shows meanwhile.
      if (!session.typedAhead[0]?.text) session.redraw();
      await session.api.idle();
      if (!session.typedAhead.length) session.redraw();
    });
  });
}
