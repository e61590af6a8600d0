import { QueryClient } from '@tanstack/react-query';
import { ApiClient, Observable } from '#client';
import {
  type Language,
  type Me,
  type Model,
  type OfferedLanguages,
  sameValue,
  translate,
  type Values,
} from '#core';
import { Preferences } from '../preferences/preferences.js';

export interface SessionHost {
  readonly model: Model;
  readonly languages: OfferedLanguages;
  /** The language for a user who has chosen none. */
  readonly language: Observable<Language>;
  /** Ends this session, and starts one for that user if there is one. */
  replaceSession(me: Me | undefined): Promise<void>;
}

/**
 * All that belongs to one user between signing in and out. The next user gets a new one, so no
 * cached record, preference or waiting request can pass from one to the other.
 */
export class UserSession {
  static #count = 0;
  readonly key = ++UserSession.#count;
  readonly me: Observable<Me>;
  readonly api: ApiClient;
  readonly preferences: Preferences;
  readonly queries = new QueryClient({
    defaultOptions: {
      // Live events say when data is stale, and a regained connection reloads everything.
      queries: {
        networkMode: 'always',
        retry: false,
        refetchOnWindowFocus: false,
        refetchOnReconnect: false,
      },
      mutations: { networkMode: 'always' },
    },
  });
  /** The session has ended on the server, and requests wait for the password. */
  readonly expired = new Observable(false);
  #waiting: ((repeat: boolean) => void)[] = [];
  readonly #life = new AbortController();

  constructor(
    private readonly host: SessionHost,
    me: Me,
    preferences: Readonly<Values>,
  ) {
    this.me = new Observable(me);
    this.api = new ApiClient({
      signal: this.#life.signal,
      language: () => this.language.code,
      say: (phrase) => translate(phrase, this.language),
      onUnauthorized: () => this.#waitForPassword(),
      onForbidden: () => void this.refreshMe().catch(() => undefined),
      onWrite: (container) => void this.invalidate(container),
    });
    // An administrator who views as someone else leaves their preferences alone.
    this.preferences = new Preferences(preferences, me.viewedBy ? undefined : this.api);
  }

  get language(): Language {
    const chosen = this.preferences.values.get().language;
    return this.host.languages.find(chosen) ?? this.host.language.get();
  }

  readonly refreshMe = async (): Promise<void> => {
    if (!this.#life.signal.aborted) await this.resume(await this.api.request<Me>('GET', '/auth/me'));
  };

  /** Goes on with what the server now says about the session, which may be someone else's. */
  async resume(me: Me): Promise<void> {
    if (this.#life.signal.aborted) return;
    const known = this.me.get();
    if (me.id !== known.id || me.viewedBy !== known.viewedBy || me.pending !== known.pending)
      return this.host.replaceSession(me);
    this.#release(true);
    if (sameValue(me, known)) return;
    this.me.set(me);
    void this.invalidate();
  }

  /** Reloads what is shown of a container, of its parent or children, and of those that show its labels. */
  readonly invalidate = (name?: string): Promise<void> => {
    if (name === undefined) return this.queries.invalidateQueries();
    const container = this.host.model.get(name);
    const family = new Set<unknown>([name, container?.owner?.container.name]);
    for (const { related } of container?.children ?? []) family.add(related.name);
    for (const { container: other } of container?.referrers ?? [])
      family.add(other.name).add(other.owner?.container.name);
    return this.queries.invalidateQueries({ predicate: ({ queryKey }) => family.has(queryKey[0] ?? null) });
  };

  async signOut(): Promise<void> {
    await this.preferences.save();
    await this.api.logout();
    await this.host.replaceSession(undefined);
  }

  end(): void {
    // The cookie will be the next user's, so nothing that is still under way may use it.
    this.#life.abort();
    this.#release(false);
    this.preferences.stop();
    this.queries.clear();
  }

  async #waitForPassword(): Promise<boolean> {
    if (this.#life.signal.aborted) return false;
    this.expired.set(true);
    return new Promise((resolve) => this.#waiting.push(resolve));
  }

  #release(repeat: boolean): void {
    this.expired.set(false);
    for (const resolve of this.#waiting.splice(0)) resolve(repeat);
  }
}
