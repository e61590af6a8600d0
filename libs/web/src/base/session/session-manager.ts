import { ApiClient, ApiError, Observable } from '#client';
import { type Language, type Me, type Model, type OfferedLanguages, translate, type Values } from '#core';
import { loadLanguage } from '../language/texts.js';
import { withStorage } from '../preferences/browser-storage.js';
import { type SessionHost, UserSession } from './user-session.js';

export type SessionState =
  | { readonly status: 'starting' | 'signedOut' }
  | { readonly status: 'failed'; readonly error: unknown }
  | { readonly status: 'signedIn'; readonly session: UserSession };

const LANGUAGE_KEY = 'kontor.language';

/** Knows who is signed in, and starts and ends their sessions. */
export class SessionManager implements SessionHost {
  readonly state = new Observable<SessionState>({ status: 'starting' });
  readonly language: Observable<Language>;
  readonly api = new ApiClient({
    language: () => this.language.get().code,
    say: (phrase) => translate(phrase, this.language.get()),
  });

  constructor(
    readonly model: Model,
    readonly languages: OfferedLanguages,
    private readonly goHome: () => Promise<void>,
  ) {
    const stored = withStorage(() => localStorage.getItem(LANGUAGE_KEY));
    this.language = new Observable(languages.find(stored) ?? languages.pick(navigator.languages.join()));
    this.language.subscribe(({ code }) => withStorage(() => localStorage.setItem(LANGUAGE_KEY, code)));
  }

  readonly start = async (): Promise<void> => {
    try {
      const [me] = await Promise.all([this.#whoIsThere(), loadLanguage(this.language.get())]);
      await this.replaceSession(me);
    } catch (error) {
      this.state.set({ status: 'failed', error });
    }
  };

  /** Ends the session's requests and timers. The user stays signed in on the server. */
  readonly stop = (): void => {
    const state = this.state.get();
    if (state.status === 'signedIn') state.session.end();
  };

  readonly replaceSession = async (me: Me | undefined): Promise<void> => {
    const before = this.state.get();
    if (before.status === 'signedIn') {
      this.state.set({ status: 'starting' });
      before.session.end();
      // The address holds the last user's filter and record.
      if (me?.id !== before.session.me.get().id) await this.goHome();
    }
    if (!me) return this.state.set({ status: 'signedOut' });
    const session = new UserSession(this, me, me.pending ? {} : await this.#preferences());
    await loadLanguage(session.language);
    this.state.set({ status: 'signedIn', session });
  };

  async #whoIsThere(): Promise<Me | undefined> {
    try {
      return await this.api.me();
    } catch (error) {
      if (error instanceof ApiError && error.status === 401) return undefined;
      throw error;
    }
  }

  /** Work can go on without them. */
  #preferences(): Promise<Values> {
    return this.api.request<Values>('GET', '/desk/preferences').catch(() => ({}));
  }
}
