import { createContext, useCallback, useState, useSyncExternalStore } from 'react';
import { type ApiClient, Observable } from '#client';
import type { Values } from '#core';
import { useRequired } from '../react/required-context.js';

const SAVE_DELAY = 400;

/** One user's preferences. A change shows at once, and goes to the server when the changes pause. */
export class Preferences {
  readonly values: Observable<Readonly<Values>>;
  readonly #unsaved = new Set<string>();
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** Without an `api`, changes last until the page is left. */
  constructor(
    values: Readonly<Values>,
    private readonly api?: ApiClient,
  ) {
    this.values = new Observable(values);
  }

  set(key: string, value: unknown): void {
    this.values.update((values) => ({ ...values, [key]: value }));
    this.#unsaved.add(key);
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.save(), SAVE_DELAY);
  }

  async save(): Promise<void> {
    const keys = [...this.#unsaved];
    this.stop();
    // What cannot be saved now goes with the next change: a column's width is not worth an error message.
    await Promise.all(keys.map((key) => this.#send(key).catch(() => this.#unsaved.add(key))));
  }

  /** Drops what is not yet saved, so that it cannot land in the next user's account. */
  stop(): void {
    clearTimeout(this.#timer);
    this.#unsaved.clear();
  }

  async #send(key: string): Promise<void> {
    const value = this.values.get()[key];
    const path = `/desk/preferences/${encodeURIComponent(key)}`;
    if (value === undefined) await this.api?.request('DELETE', path, { anonymous: true });
    else await this.api?.request('PUT', path, { body: { value }, anonymous: true });
  }
}

export const PreferencesContext = createContext<Preferences | undefined>(undefined);

/** Like `useState`, but kept for the user on the server. Setting `undefined` returns to the first `fallback`. */
export function usePreference<T>(key: string, fallback: T): [T, (value: T | undefined) => void] {
  const preferences = useRequired(PreferencesContext);
  const [initial] = useState(fallback);
  const { subscribe, get } = preferences.values;
  const value = useSyncExternalStore(subscribe, () => get()[key]) as T | undefined;
  return [value ?? initial, useCallback((next) => preferences.set(key, next), [preferences, key])];
}
