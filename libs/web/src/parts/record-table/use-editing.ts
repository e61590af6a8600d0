import { useRef } from 'react';
import { type CellDraft, pastedValue, type RowEdits, type Undo } from '#client';
import { type AnyRecord, fieldOf, LIMITS } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import type { GridProps } from '../grid/grid-types.js';
import { Group } from '../table-state/groups.js';
import type { Row, Rows } from '../table-state/use-rows.js';
import { texts } from './texts.js';

/** What takes back one edit or one paste, a row at a time. */
type Reversal = Undo[];

/** The grid's handlers for editing saved records: a cell, a pasted block, and undoing either. */
export function useEditing(
  rows: Rows,
  edits: RowEdits | undefined,
): Pick<GridProps<Row>, 'onChange' | 'onPaste' | 'onUndo'> {
  const t = useTexts(texts);
  const locale = useLocale();
  const notify = useNotify();
  const done = useRef<Promise<Reversal>[]>([]).current;
  if (!edits) return {};

  const save = async (record: AnyRecord, cells: Record<string, CellDraft>): Promise<Reversal> => {
    const back = await edits.edit(record, cells);
    return back ? [back] : [];
  };

  async function revert(reversal: Reversal): Promise<void> {
    // Emptied, so that Ctrl+Z and the Undo button cannot both run it.
    const writes = reversal.splice(0);
    for (const write of writes) await write();
    if (writes.length) notify(t('undone', { count: writes.length }));
  }

  async function undo(): Promise<void> {
    const last = await done.pop();
    if (last) await (last.length ? revert(last) : undo());
  }

  const paste = async (index: number, keys: string[], block: string[][]): Promise<Reversal> => {
    // All rows are handed over at once, so that the view is guarded until the last is stored.
    const saves: Promise<Reversal>[] = [];
    let skipped = block.flat().length;
    for (const [line, record] of (await rows.between(index, index + block.length - 1)).entries()) {
      const drafts: Record<string, CellDraft> = {};
      for (const [column, text] of block[line]?.entries() ?? []) {
        const name = keys[column];
        if (name && edits.canEdit(record, name))
          drafts[name] = { value: pastedValue(fieldOf(edits.setting.container, name), text, locale) };
      }
      skipped -= Object.keys(drafts).length;
      saves.push(save(record, drafts));
    }
    const reversal = (await Promise.all(saves)).flat();
    if (skipped) notify(t('skipped', { count: skipped }), { kind: 'warning' });
    if (reversal.length) notify(t('changed', { count: reversal.length }), { undo: () => revert(reversal) });
    return reversal;
  };

  function failed(error: unknown): Reversal {
    notify.error(error);
    return [];
  }

  return {
    onUndo: () => void undo().catch(notify.error),
    onChange(_index, key, draft, row) {
      if (!(row instanceof Group)) done.push(save(row, { [key]: draft as CellDraft }));
    },
    onPaste(index, keys, block) {
      if (block.length > LIMITS.range)
        notify(t('pasteTooLong', { count: LIMITS.range }), { kind: 'warning' });
      else done.push(paste(index, keys, block).catch(failed));
    },
  };
}
