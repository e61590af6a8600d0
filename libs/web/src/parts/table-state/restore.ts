import type { ContainerApi } from '#client';
import type { AnyRecord } from '#core';

/** Records come back one request at a time, so Undo is offered for no more than this. */
export const UNDO_LIMIT = 200;

/** Brings deleted records back. One that refers to another of them, as in a tree, succeeds in a later round. */
export async function restoreAll(api: ContainerApi, deleted: readonly AnyRecord[]): Promise<void> {
  const failed: AnyRecord[] = [];
  let reason: unknown;
  for (const record of deleted) {
    try {
      await api.restore(record.id, record.version);
    } catch (error) {
      failed.push(record);
      reason = error;
    }
  }
  if (failed.length === deleted.length && failed.length) throw reason;
  if (failed.length) await restoreAll(api, failed);
}
