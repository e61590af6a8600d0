import { createContext } from 'react';
import { Observable } from '#client';
import { type Phrase, Refusal } from '#core';
import { useRequired } from '../react/required-context.js';

export interface Notice {
  readonly id: number;
  readonly message: Phrase;
  readonly kind: 'success' | 'info' | 'warning' | 'error';
  /** Adds an Undo button. If undoing fails, the user is told why. */
  readonly undo?: () => unknown;
}

export interface Notify {
  (message: Phrase, options?: Partial<Pick<Notice, 'kind' | 'undo'>>): void;
  /** Shows whatever was thrown: `save().catch(notify.error)`. */
  readonly error: (error: unknown) => void;
  /** @internal Takes back a message that is no longer true. */
  readonly withdraw: (message: Phrase) => void;
}

const MOST_SHOWN = 3;

export function reasonOf(error: unknown): Phrase {
  if (error instanceof Refusal) return error.reason;
  return error instanceof Error ? error.message : String(error);
}

export function createNotify(notices: Observable<readonly Notice[]>): Notify {
  let count = 0;
  const notify = (message: Phrase, options?: Partial<Notice>): void => {
    const notice: Notice = { id: ++count, message, kind: 'success', ...options };
    // A repeated message replaces itself, unless that would take an Undo away.
    const stays = (other: Notice): boolean => other.undo !== undefined || other.message !== message;
    notices.update((shown) => [...shown.filter(stays), notice].slice(-MOST_SHOWN));
  };
  return Object.assign(notify, {
    error: (error: unknown) => notify(reasonOf(error), { kind: 'error' }),
    withdraw: (message: Phrase) =>
      notices.update((shown) => shown.filter((other) => other.message !== message)),
  });
}

export const NotifyContext = createContext<Notify | undefined>(undefined);

/** `notify('Order deleted', { undo })`, or `notify.error(error)`. */
export const useNotify = (): Notify => useRequired(NotifyContext);
