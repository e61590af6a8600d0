import type { ReactNode } from 'react';
import type { ApplicationController, Host, ViewModel } from '#client';
import {
  type Language,
  type Me,
  type Model,
  type OfferedLanguages,
  type Phrase,
  Refusal,
  translate,
} from '#core';
import type { Key } from '../device/keys.js';
import type { Area, Size } from '../drawing/area.js';
import { Connection } from './connection.js';

export type Hint = readonly [keys: string, does: Phrase];

/** The model of a view in the terminal. Its state lives here and not in React, so each key meets the effect of the one before. */
export interface Screen extends ViewModel {
  /** Whether it took the key. */
  key(key: Key): boolean;
  draw(area: Area, window: Size): ReactNode;
  /** The keys that are of use now, the most useful first. */
  hints(): readonly Hint[];
  /** As a dialog: how much of the room it wants. */
  size?(room: Size): Size;
}

const NOBODY: Me = { id: '', username: '', displayName: null, roles: [], attributes: {}, access: {} };

export const reasonOf = (error: unknown): Phrase =>
  error instanceof Refusal ? error.reason : error instanceof Error ? error.message : String(error);

/** `de_CH.UTF-8` gives `de-CH`. */
function systemLocale(): string {
  const { LC_ALL, LC_MESSAGES, LANG } = process.env;
  return /^[a-z]{2,3}(_[A-Z]{2})?/.exec(LC_ALL || LC_MESSAGES || LANG || '')?.[0].replace('_', '-') ?? 'en';
}

/** What all screens share. */
export class TerminalSession implements Host {
  me = NOBODY;
  language: Language;
  notice: { readonly text: Phrase; readonly look: 'success' | 'error' } | undefined;
  /** The keys that wait for an answer from the server. */
  readonly typedAhead: Key[] = [];
  redraw = (): void => undefined;
  readonly api: Connection;
  readonly controller: ApplicationController;

  constructor(
    readonly model: Model,
    languages: OfferedLanguages,
    server: { readonly baseUrl: string; readonly token?: string },
    controllerFor: (session: TerminalSession) => ApplicationController,
    signInAgain: (session: TerminalSession) => Promise<boolean>,
  ) {
    this.language = languages.pick(systemLocale());
    let asked: Promise<boolean> | undefined;
    this.api = new Connection({
      ...server,
      language: () => this.language.code,
      say: this.say,
      onUnauthorized: async () => {
        if (server.token) return false;
        this.dropTypedAhead();
        return this.api.aside((asked ??= signInAgain(this).finally(() => (asked = undefined))));
      },
      onForbidden: () => this.attempt(this.api.me().then((me) => (this.me = me))),
    });
    this.controller = controllerFor(this);
  }

  get locale(): Host['locale'] {
    const system = systemLocale();
    const { code } = this.language;
    return {
      locale: system.startsWith(`${code}-`) ? system : code,
      timeZone: this.api.timeZone,
      say: this.say,
    };
  }

  readonly say = (phrase: Phrase): string => translate(phrase, this.language);

  readonly notify = (text: Phrase, look: 'success' | 'error' = 'success'): void => {
    this.notice = { text, look };
    this.redraw();
  };

  /** Shows the outcome of something that takes time, or why it failed. */
  attempt(work: Promise<unknown>): void {
    work.then(
      () => this.redraw(),
      (error: unknown) => {
        this.dropTypedAhead();
        this.notify(reasonOf(error), 'error');
      },
    );
  }

  /** Keys that were typed in the hope of another outcome must not land where they were not meant to. */
  dropTypedAhead(): void {
    this.typedAhead.length = 0;
  }
}
