import { type DataContainer, defineMessages, type Me, type Phrase, Refusal } from '#core';
import { holds } from './access.js';
import type { StartupInfo } from './startup-info.js';
import type { ViewPort } from './view-port.js';
import { View, type ViewDefinition } from './view.js';

export interface MenuEntry<Icon = unknown> {
  readonly title: Phrase;
  readonly group?: Phrase;
  readonly icon?: Icon;
  /** The entry is absent for a user who may not open this. */
  readonly open: StartupInfo;
}

export interface StartupListener {
  /** Lower numbers run first; 0 unless given. */
  readonly order?: number;
  run(controller: ApplicationController): void | Promise<void>;
}

/** A part of an application. What a later module contributes wins over what an earlier one does. */
export interface Module<Icon = unknown> {
  readonly name: string;
  readonly containers?: readonly DataContainer[];
  readonly views?: readonly ViewDefinition[];
  readonly menu?: readonly MenuEntry<Icon>[];
  readonly ports?: readonly ViewPort[];
  /** Other wordings for texts, by language and then by key: `{ en: { 'shell.signIn': 'Log on' } }`. */
  readonly translations?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  /** Run after each sign-in, one after the other. */
  readonly startup?: readonly StartupListener[];
}

const messages = defineMessages({
  forbidden: {
    en: 'You have no access to this. An administrator can give it to you.',
    de: 'Darauf haben Sie keinen Zugriff. Die Administration kann ihn freigeben.',
    ru: 'У вас нет доступа. Его может выдать администратор.',
  },
});

/** The one way to open anything. There is one for each sign-in. */
export class ApplicationController<Icon = unknown> {
  readonly #views: readonly ViewDefinition[];
  readonly #ports: readonly ViewPort[];
  readonly #open = new Set<View>();

  constructor(
    private readonly modules: readonly Module<Icon>[],
    private readonly me: () => Pick<Me, 'access' | 'roles'>,
  ) {
    const latestFirst = modules.toReversed();
    this.#views = latestFirst.flatMap(({ views = [] }) => views);
    this.#ports = latestFirst.flatMap(({ ports = [] }) => ports);
  }

  /** Runs the modules' start-up listeners. */
  async start(): Promise<void> {
    const listeners = this.modules.flatMap(({ startup = [] }) => startup);
    for (const listener of listeners.toSorted((a, b) => (a.order ?? 0) - (b.order ?? 0)))
      await listener.run(this);
  }

  /** The menu entries that the user may open. */
  menu(): MenuEntry<Icon>[] {
    return this.modules.flatMap(({ menu = [] }) => menu).filter(({ open }) => this.canProcess(open));
  }

  canProcess(info: StartupInfo): boolean {
    return holds(this.me(), info.needs) && this.viewFor(info) !== undefined;
  }

  viewFor({ kind, params }: StartupInfo): ViewDefinition | undefined {
    return this.#views.find((view) => view.kind === kind && (view.accepts?.(params) ?? true));
  }

  /** Opens the view for `info`. Settles when that view closes, with its result if it gave one. */
  async process<P, R>(info: StartupInfo<P, R>): Promise<R | undefined> {
    if (!holds(this.me(), info.needs)) throw new Refusal(messages.forbidden(), { status: 403 });
    const definition = this.viewFor(info);
    if (!definition)
      throw new Error(`No view is registered for ${info.kind}. Add one to a module's "views".`);
    const view = new View(definition, info);
    if (view.model?.initialized) await view.model.initialized();
    if (view.isOpen.get()) this.#show(view);
    return view.result as Promise<R | undefined>;
  }

  /** Whether every open view agrees to close, as before signing out. */
  async mayCloseAll(): Promise<boolean> {
    for (const view of [...this.#open]) if (!(await view.mayClose())) return false;
    return true;
  }

  closeAll(): void {
    for (const view of [...this.#open]) view.close();
  }

  #show(view: View): void {
    this.#open.add(view);
    view.isOpen.subscribe(() => this.#open.delete(view));
    if (this.#ports.some((port) => port.offer(view))) return;
    view.close();
    const traits = view.definition.traits.join(', ') || 'none';
    throw new Error(`No view port takes the view for ${view.info.kind}, whose traits are: ${traits}.`);
  }
}
