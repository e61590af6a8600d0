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
import { buildModel, LANGUAGES, type Phrase, Refusal, type Values } from '#core';
import { Display } from '../device/display.js';
import { type Key, readKeys } from '../device/keys.js';
import { harmless } from '../drawing/text.js';
import { builtInViews, inTerminal } from './built-in-views.js';
import { Desk, reasonOf, type Screen } from './desk.js';
import { screenOf, Shell } from './shell.js';
import { signIn } from './sign-in.js';
import { TabPort } from './tab-port.js';
import type { TerminalOptions } from './terminal-options.js';
import { texts } from './texts.js';

const LOGOUT_WAIT = 1000;

export async function start({ title = 'Kontor', containers, modules = [] }: TerminalOptions): Promise<never> {
  const { KONTOR_URL, KONTOR_TOKEN: token } = process.env;
  const url = (KONTOR_URL || 'http://127.0.0.1:3000').replace(/\/+$/, '');
  const [main, dialogs, tabs] = [new StackPort(['main']), new StackPort(['modal']), new TabPort()];
  const controllerFor = (desk: Desk): ApplicationController => {
    const shell = {
      kind: OpenShell.kind,
      traits: ['main'] as const,
      model: (): Screen => new Shell(desk, title, tabs, dialogs),
    };
    const { menu, ...builtIn } = builtInViews(desk);
    const own = modules.map((module) => ({
      ...module,
      views: module.views.map((view) => inTerminal(desk, view)),
    }));
    // The application's views win over Kontor's, and its menu entries come first.
    return new ApplicationController(
      [builtIn, ...own, { name: 'shell', views: [shell], menu, ports: [main, dialogs, tabs] }],
      () => desk.me,
    );
  };
  const desk = new Desk(buildModel(containers), { baseUrl: url, token }, controllerFor, signIn);
  let display: Display | undefined;

  async function end(code: number, message?: Phrase): Promise<never> {
    display?.close();
    if (message) console.error(harmless(desk.say(message)));
    if (!token && desk.me.username)
      await Promise.race([desk.api.logout().catch(() => undefined), pause(LOGOUT_WAIT)]);
    process.exit(code);
  }
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const)
    process.on(signal, () => void end(128 + constants.signals[signal]));

  try {
    const first = firstView(desk, modules, process.argv[2]);
    if (!process.stdin.isTTY || !process.stdout.isTTY) throw new Refusal(texts.noTerminal());
    await connect(desk, url, token);
    const closed = desk.controller.process(OpenShell());
    display = new Display((size) => (
      <Box {...size}>{screenOf(main.views.get()[0])?.draw({ x: 0, y: 0, ...size }, size)}</Box>
    ));
    desk.redraw = display.redraw;
    dialogs.views.subscribe(desk.redraw);
    // A fault in one view must not take the input of the others with it.
    process.on('unhandledRejection', (error) => desk.notify(reasonOf(error), 'error'));
    listen(
      desk,
      (key) => screenOf(main.views.get()[0])?.key(key),
      () => void end(0),
    );

    if (!token && !(await signIn(desk))) return await end(0);
    if (desk.me.pending) throw new Refusal(texts.pending({ url }));
    const { language } = await desk.api.request<Values>('GET', '/desk/preferences');
    desk.language = LANGUAGES.find((known) => known === language) ?? desk.language;
    if (first) desk.attempt(desk.controller.process(first));
    desk.redraw();
    await closed;
    return await end(0);
  } catch (error) {
    return end(1, reasonOf(error));
  }
}

function firstView(
  { model }: Desk,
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

async function connect(desk: Desk, url: string, token: string | undefined): Promise<void> {
  try {
    await desk.api.request('GET', '/health', { anonymous: true });
  } catch {
    throw new Refusal(texts.noServer({ url }));
  }
  try {
    if (token) desk.me = await desk.api.me();
  } catch (error) {
    throw error instanceof ApiError && error.status === 401 ? new Refusal(texts.badToken()) : error;
  }
}

/** Each key waits for the answers that the one before asked for, so a scanner or a fast typist can type ahead. */
function listen(desk: Desk, press: (key: Key) => void, quit: () => void): void {
  // The first view may still be on its way.
  let queue = desk.api.idle();
  let asking = false;
  readKeys(process.stdin, (key) => {
    if (key.name === 'ctrl+q' || key.name === 'ctrl+c') {
      // Pressed again while it asks about unsaved input, it quits at once.
      if (asking) return quit();
      asking = true;
      return desk.attempt(
        desk.controller.mayCloseAll().then((agreed) => (agreed ? quit() : (asking = false))),
      );
    }
    desk.typedAhead.push(key);
    queue = queue.then(async () => {
      const next = desk.typedAhead.shift();
      if (!next) return;
      try {
        press(next);
      } catch (error) {
        desk.attempt(Promise.reject(error));
      }
      // A burst of keys is drawn once, and what it waits for shows meanwhile.
      if (!desk.typedAhead[0]?.text) desk.redraw();
      await desk.api.idle();
      if (!desk.typedAhead.length) desk.redraw();
    });
  });
}
