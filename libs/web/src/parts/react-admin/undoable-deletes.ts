import type { DataProvider } from 'ra-core';
import type { ApiClient } from '#client';
import { restoreAll, UNDO_LIMIT } from '../table-state/restore.js';
import { providerOf } from './data-provider.js';

const undos = new WeakMap<object, () => Promise<void>>();

/** How to take back the write that gave this answer, where it can be. */
export const undoOf = (answer: unknown): (() => Promise<void>) | undefined =>
  answer instanceof Object ? undos.get(answer) : undefined;

/** The data provider, which also notes how to bring back what it deletes. */
export function createUndoingProvider(api: ApiClient): DataProvider {
  const provider = providerOf(api);
  return {
    ...provider,
    async delete(resource, { id }) {
      const records = api.of(resource);
      const deleted = await records.delete(id);
      undos.set(deleted, () => restoreAll(records, [deleted]));
      return { data: deleted as never };
    },
    async deleteMany(resource, params) {
      if (params.ids.length > UNDO_LIMIT) return provider.deleteMany(resource, params);
      const records = api.of(resource);
      // A bulk delete answers with a count alone, and Undo needs each record's latest version.
      const before = await records.list({
        filter: { id: params.ids },
        range: [0, UNDO_LIMIT - 1],
        count: false,
      });
      await provider.deleteMany(resource, params);
      const ids = [...params.ids];
      undos.set(ids, () => restoreAll(records, before.records));
      return { data: ids };
    },
  };
}
