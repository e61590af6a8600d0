import type { Id } from '#core';
import type { Entry } from './entry.js';
import { importMessages } from './messages.js';

/** Holds a row back until the rows that it refers to are saved. */
export class RowQueue {
  readonly ready: Entry[] = [];
  /** By row number: the id that it was saved under, or nothing where it was refused. */
  readonly #finished = new Map<number, Id | undefined>();
  readonly #waiting = new Map<number, Entry[]>();

  add(entry: Entry): void {
    const pending = entry.links.find(([, { row }]) => !this.#finished.has(row));
    if (pending) {
      const { row } = pending[1];
      const others = this.#waiting.get(row);
      if (others) others.push(entry);
      else this.#waiting.set(row, [entry]);
      return;
    }
    for (const [field, { row }] of entry.links.splice(0)) {
      const id = this.#finished.get(row);
      entry.values[field] = id ?? NaN;
      if (id === undefined) entry.errors[field] = importMessages.targetRefused({ row });
    }
    this.ready.push(entry);
  }

  finish(row: number, id: Id | undefined): void {
    this.#finished.set(row, id);
    const released = this.#waiting.get(row) ?? [];
    this.#waiting.delete(row);
    for (const entry of released) this.add(entry);
  }

  /** Takes out the rows that still wait once all others are saved: they refer to each other in a circle, or to such rows. */
  takeStuck(): Entry[] {
    const stuck = [...this.#waiting.values()].flat().sort((a, b) => a.row.number - b.row.number);
    this.#waiting.clear();
    return stuck;
  }
}
