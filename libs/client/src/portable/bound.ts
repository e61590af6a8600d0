import { isObject } from '#core';

/** A value that can be followed: an `Observable`, a `DataSource`, or what `derived` gives. */
export interface Readable<T> {
  get(): T;
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
}

/** A fixed value, or one that a component follows. */
export type Bound<T> = T | Readable<T>;

const isReadable = (bound: unknown): bound is Readable<unknown> =>
  isObject(bound) && typeof bound.subscribe === 'function';

export const read = <T>(bound: Bound<T>): T => (isReadable(bound) ? bound.get() : bound) as T;

/** A value that follows from others: `derived([price, count], () => …)`. */
export function derived<T>(inputs: readonly unknown[], get: () => T): Readable<T> {
  return {
    get,
    subscribe(listener) {
      const ends = inputs.filter(isReadable).map((input) => input.subscribe(listener));
      return () => ends.forEach((end) => end());
    },
  };
}
