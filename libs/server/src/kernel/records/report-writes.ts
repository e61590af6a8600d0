import type { Id, Values } from '#core';
import { recordHistory } from '../history/record-history.js';
import type { Operation } from '../operation/operation.js';
import type { Write } from '../rules/write-hook.js';

export function writeOf(previous: Values | undefined, record: Values | undefined, action?: string): Write {
  action ??= record ? (previous ? 'update' : 'create') : 'delete';
  return { id: (record ?? previous)?.id as Id, action, previous, record };
}

/**
 * Puts writes into history and tells the features. It comes before the container's `after` hooks, which may
 * write the same record again, so that everyone learns of a record's versions in order.
 */
export async function reportWrites(operation: Operation, writes: readonly Write[]): Promise<void> {
  if (!writes.length) return;
  const historyIds = await recordHistory(operation, writes);
  await operation.engine.writeHooks.tell({ container: operation.container.definition, writes, historyIds });
}
