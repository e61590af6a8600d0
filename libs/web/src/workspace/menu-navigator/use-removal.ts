import { useState } from 'react';
import type { AnyRecord } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { restoreAll, UNDO_LIMIT } from '../../parts/table-state/restore.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { texts } from './texts.js';
import { useObstacles } from './use-obstacles.js';

/** `REMOVE` mode. The marked rows are the selection. */
export interface Removal {
  readonly count: number;
  /** Why the marked rows cannot be deleted. */
  readonly obstacle: string | undefined;
  readonly busy: boolean;
  /** Enters the mode with the selection marked, or else the active record. */
  readonly start: () => void;
  readonly toggle: (row: AnyRecord) => void;
  readonly confirm: () => void;
  readonly cancel: () => void;
}

export function useRemoval({
  container,
  selection,
  active,
  address,
  context,
  setMode,
  parts,
}: WorkspaceState): Removal {
  const t = useTexts(texts);
  const obstacles = useObstacles(container);
  const [busy, setBusy] = useState(false);
  const { notify } = context;
  const records = context.api.of(container);
  const obstacle = obstacles.to('delete', selection.records ?? []);

  function cancel(): void {
    selection.clear();
    setMode('NORMAL');
    parts.table.current?.focus();
  }

  async function send(): Promise<{ count: number; deleted: AnyRecord[] }> {
    const [only] = selection.records ?? [];
    if (only && selection.count === 1) return { count: 1, deleted: [await records.delete(only.id)] };
    const { filter } = selection;
    // A bulk delete answers with a count alone, and Undo needs each record's latest version.
    const before =
      selection.count <= UNDO_LIMIT
        ? await records.list({ filter, range: [0, UNDO_LIMIT - 1], count: false })
        : undefined;
    const { count } = await records.bulk({ delete: true, filter });
    return { count, deleted: before?.records.length === count ? before.records : [] };
  }

  async function remove(): Promise<void> {
    const { count, deleted } = await send();
    const { id } = active;
    if (
      id !== undefined &&
      (deleted.length ? deleted.some((record) => record.id === id) : selection.has(id))
    ) {
      active.form.discard();
      address.set({ id: undefined }, { replace: true });
    }
    cancel();
    const message =
      deleted[0] && count === 1
        ? t('deleted', { name: obstacles.nameOf(deleted[0]) })
        : t('deletedRows', { count });
    notify(message, { undo: deleted.length ? () => restoreAll(records, deleted) : undefined });
  }

  return {
    count: selection.count,
    obstacle,
    busy,
    cancel,
    start() {
      if (!selection.count && active.record) selection.set([active.record], true);
      setMode('REMOVE');
      parts.table.current?.focus();
    },
    toggle(row) {
      const marks = !selection.has(row.id);
      const reason = marks ? obstacles.to('delete', [row]) : undefined;
      if (reason) notify(reason, { kind: 'warning' });
      else selection.set([row], marks);
    },
    confirm() {
      if (busy || obstacle || !selection.count) return;
      setBusy(true);
      remove()
        .catch(notify.error)
        .finally(() => setBusy(false));
    },
  };
}
