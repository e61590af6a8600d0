import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Operation } from '../operation/operation.js';
import { innerReferrers } from './referrers.js';

const BATCH = 250;
const BUSY_MILLISECONDS = 15;

/**
 * Hands the items on in order, in batches whose records cannot affect each other. A hook, or a reference
 * to the same container, must find the earlier records written, so there each batch is one record.
 */
export async function inBatches<T>(
  { container, engine }: Operation,
  items: readonly T[],
  idOf: (item: T) => unknown,
  work: (batch: T[]) => Promise<void>,
): Promise<void> {
  const entangled = engine.rules.watches(container) || innerReferrers(container).length > 0;
  let batch: T[] = [];
  let rested = Date.now();
  const ids = new Set<unknown>();
  for (const item of items) {
    const id = idOf(item);
    if (batch.length === (entangled ? 1 : BATCH) || ids.has(id)) {
      await work(batch);
      batch = [];
      ids.clear();
      if (Date.now() - rested > BUSY_MILLISECONDS) {
        // SQLite's driver is synchronous: without a pause, nobody else would be answered.
        await nextTurn();
        rested = Date.now();
      }
    }
    batch.push(item);
    if (id !== undefined) ids.add(id);
  }
  if (batch.length) await work(batch);
}
