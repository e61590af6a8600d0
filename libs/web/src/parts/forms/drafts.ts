import { useQuery, useQueryClient } from '@tanstack/react-query';
import { type ApiClient, ApiError, type Draft, Observable, type RecordEditor } from '#client';
import { type AnyRecord, childrenIn, type ContainerModel, isObject, typeOf, type Values } from '#core';
import { useApi } from '../../base/session/context.js';

const PAUSE = 500;
/** Browsers refuse a larger request that is to outlive the page. */
const KEEPALIVE_BYTES = 60_000;
const pathOf = (key: string): string => `/desk/drafts/${encodeURIComponent(key)}`;

/** A password is never stored, not even as a draft. */
function withoutSecrets(container: ContainerModel, values: Readonly<Values>): Values {
  const kept = Object.entries(values).filter(([name]) => {
    const field = container.fields.get(name);
    return !field || !typeOf(field).writeOnly;
  });
  const lines = container.children
    .filter(({ name }) => name in values)
    .map(({ name, related }) => [
      name,
      childrenIn(values, name).map((line) => withoutSecrets(related, line)),
    ]);
  return Object.fromEntries([...kept, ...lines]) as Values;
}

/** The unsaved input of this sign-in session, kept on the server. */
export class Drafts {
  /** The keys whose newest draft the server would not take. */
  readonly refused = new Observable<ReadonlySet<string>>(new Set());
  readonly #unsent = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;
  #sending: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly api: ApiClient,
    private readonly known: Map<string, unknown>,
    /** What is unsent when the user changes must not go into the next one's session. */
    private readonly isSignedIn: () => boolean,
  ) {}

  get(key: string): Draft | undefined {
    const draft = this.known.get(key);
    return isObject(draft) && isObject(draft.base) && isObject(draft.values)
      ? { base: draft.base, values: draft.values }
      : undefined;
  }

  /** Keeps an editor's input as a draft for as long as it is not saved. */
  follow({ setting, state }: RecordEditor, keyOf: (record: AnyRecord | undefined) => string): void {
    let last = state.get();
    state.subscribe((now) => {
      const { record, base, values, preview } = now;
      if (keyOf(record) !== keyOf(last.record)) this.#set(keyOf(last.record), undefined);
      if (values !== last.values || preview !== last.preview) {
        const typed = withoutSecrets(setting.container, preview?.(values) ?? values);
        this.#set(keyOf(record), now.dirty ? { base, values: typed } : undefined);
      }
      last = now;
    });
  }

  #set(key: string, draft: Draft | undefined): void {
    if (draft) this.known.set(key, draft);
    else if (!this.known.delete(key)) return;
    this.#unsent.add(key);
    addEventListener('beforeunload', this.#sendAtOnce);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#send(), draft ? PAUSE : 0);
  }

  #take(): { key: string; path: string; method: 'PUT' | 'DELETE'; body?: unknown }[] {
    const keys = this.isSignedIn() ? [...this.#unsent] : [];
    this.#unsent.clear();
    removeEventListener('beforeunload', this.#sendAtOnce);
    return keys.map((key) => {
      const value = this.known.get(key);
      return value
        ? { key, path: pathOf(key), method: 'PUT', body: { value } }
        : { key, path: pathOf(key), method: 'DELETE' };
    });
  }

  // One after the other, or a late PUT would bring back the draft of a saved record.
  // A failure loses nothing: the form holds the input, and its next change is sent whole.
  #send(): void {
    this.#sending = this.#sending.then(() =>
      Promise.all(
        this.#take().map(({ key, method, path, body }) =>
          this.api.request(method, path, { body }).then(
            () => this.#mark(key, false),
            // A lost connection has its own banner.
            (error: unknown) =>
              this.#mark(key, method === 'PUT' && error instanceof ApiError && error.status !== 0),
          ),
        ),
      ),
    );
  }

  #mark(key: string, refused: boolean): void {
    const keys = new Set(this.refused.get());
    if (keys.delete(key) !== refused) this.refused.set(refused ? keys.add(key) : keys);
  }

  /** `keepalive` lets the last keys outlive the page. */
  readonly #sendAtOnce = (): void => {
    const headers = { 'Content-Type': 'application/json' };
    void Promise.allSettled(
      this.#take().map(({ method, path, body }) => {
        const json = JSON.stringify(body);
        const keepalive = new Blob([json]).size < KEEPALIVE_BYTES;
        return fetch(this.api.url(path), { method, headers, body: json, keepalive });
      }),
    );
  };
}

const KEY = ['services/drafts'];

/** The session's drafts, once they have arrived. They live in the query cache, which is emptied at sign-out. */
export function useDrafts(): Drafts | undefined {
  const api = useApi();
  const queries = useQueryClient();
  return useQuery({
    queryKey: KEY,
    async queryFn() {
      // A form must open even where its draft cannot be had.
      const known = await api.request<Values>('GET', '/desk/drafts').catch(() => ({}));
      const drafts: Drafts = new Drafts(
        api,
        new Map(Object.entries(known)),
        () => queries.getQueryData(KEY) === drafts,
      );
      return drafts;
    },
    staleTime: 'static',
    gcTime: Infinity,
  }).data;
}
