import { type Phrase, translate } from '#core';
import { Observable } from '../state/observable.js';
import { ApiError } from './api-error.js';

export interface ApiOptions {
  /** Where the server is, without `/api`; the page's own origin unless given. */
  readonly baseUrl?: string;
  /** An API token. Without one, the session cookie of `login` is used. */
  readonly token?: string;
  /** The language of the server's messages. */
  readonly language?: () => string;
  /** @internal Says the client's own messages, where the application has translated them. */
  readonly say?: (phrase: Phrase) => string;
  /** The user's zone; this machine's unless given. */
  readonly timeZone?: string;
  /** Once it aborts, every request of this client fails. */
  readonly signal?: AbortSignal;
  /** Called on a 401. Resolve to `true` once the user has signed in again, and the request is repeated. */
  readonly onUnauthorized?: () => Promise<boolean>;
  /** Called on a 403: the user's access may have changed. */
  readonly onForbidden?: () => void;
  /** Called after each write that succeeded, with the container's name. */
  readonly onWrite?: (container: string) => void;
}

export interface RequestOptions {
  /** Strings go as they are and other values as JSON; `undefined` is left out. */
  readonly query?: Readonly<Record<string, unknown>>;
  /** Sent as JSON, unless it is a Blob. */
  readonly body?: unknown;
  readonly signal?: AbortSignal;
  /** A 401 is an answer like any other, and `onUnauthorized` is not called. */
  readonly anonymous?: boolean;
}

export type Method = 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';

const GATEWAY_ERRORS = [502, 503, 504];

/** Sends requests to a Kontor server. Paths are given without `/api`. */
export class Transport {
  /** Whether the server answered the last request. */
  readonly reachable = new Observable(true);
  readonly timeZone: string;
  // Outside a browser nothing else keeps the session cookie. A browser never shows it to scripts.
  #cookie: string | undefined;

  constructor(protected readonly options: ApiOptions = {}) {
    this.timeZone = options.timeZone ?? Intl.DateTimeFormat().resolvedOptions().timeZone;
  }

  /** @internal */
  protected readonly say = (phrase: Phrase): string =>
    this.options.say?.(phrase) ?? translate(phrase, this.options.language?.() ?? 'en');

  /** The address of a route, for a link or a download. */
  url(path: string, query: RequestOptions['query'] = {}): string {
    const search = new URLSearchParams();
    for (const [name, value] of Object.entries(query))
      if (value !== undefined) search.set(name, typeof value === 'string' ? value : JSON.stringify(value));
    return `${this.options.baseUrl ?? ''}/api${path}${search.size ? `?${search}` : ''}`;
  }

  /** The JSON answer of any route. Throws an `ApiError` unless it succeeds. */
  async request<T = unknown>(method: Method, path: string, options?: RequestOptions): Promise<T> {
    const text = await (await this.send(method, path, options)).text();
    return (text ? JSON.parse(text) : undefined) as T;
  }

  /** As `request`, for when the headers or the bytes of the answer matter. */
  async send(method: Method, path: string, options: RequestOptions = {}): Promise<Response> {
    const language = this.options.language?.() ?? 'en';
    const response = await this.#fetch(method, path, options, language);
    this.reachable.set(!GATEWAY_ERRORS.includes(response.status));
    this.#cookie = response.headers.get('set-cookie')?.split(';')[0] ?? this.#cookie;
    if (response.ok) return response;
    const error = await ApiError.from(response, this.say);
    if (error.status === 401 && !options.anonymous && (await this.options.onUnauthorized?.()))
      return this.send(method, path, options);
    if (error.status === 403 && path !== '/auth/me') this.options.onForbidden?.();
    throw error;
  }

  async #fetch(method: Method, path: string, options: RequestOptions, language: string): Promise<Response> {
    const { query, body } = options;
    const signal = AbortSignal.any(
      [options.signal, this.options.signal].filter((given) => given !== undefined),
    );
    const isFile = body instanceof Blob;
    const headers = new Headers({ 'Accept-Language': language, 'Time-Zone': this.timeZone });
    if (body !== undefined)
      headers.set('Content-Type', isFile ? 'application/octet-stream' : 'application/json');
    if (this.options.token) headers.set('Authorization', `Bearer ${this.options.token}`);
    else if (this.#cookie) headers.set('Cookie', this.#cookie);
    const init = { method, headers, signal, body: isFile ? body : JSON.stringify(body) };
    try {
      return await fetch(this.url(path, query), init);
    } catch (error) {
      if (signal.aborted) throw error;
      this.reachable.set(false);
      throw ApiError.unreachable(this.say);
    }
  }
}
