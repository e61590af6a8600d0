import { AsyncResource } from 'node:async_hooks';

/**
 * Keeps the current session and transaction for a function that is called later from elsewhere.
 * `AsyncResource.bind` does the same, but on Node 20 it takes 2% of the time of a small write.
 */
export function inThisContext<A extends unknown[], R>(work: (...args: A) => R): (...args: A) => R {
  const context = new AsyncResource('Kontor');
  return (...args) => context.runInAsyncScope(work, undefined, ...args);
}
