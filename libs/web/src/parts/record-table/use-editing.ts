import { useRef } from 'react';
import { typedValue } from '#client';
import { type AnyRecord, type ContainerModel, fieldOf, LIMITS, type Values } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useApi } from '../../base/session/context.js';
import type { GridProps } from '../grid/grid-types.js';
import { Group } from '../table-state/groups.js';
import type { Row, Rows } from '../table-state/use-rows.js';
import type { CellDraft } from './field-column.js';
import { texts } from './texts.js';
import type { CellEdits, Drafts } from './use-cell-edits.js';

/** The writes that take back one edit or one paste. Each names the version it reverts, so it never overwrites a later change. */
type Reversal = (Pick<AnyRecord, 'id' | 'version'> & Values)[];

/** The grid's handlers for editing saved records: a cell, a pasted block, and undoing either. */
export function useEditing(
  container: ContainerModel,
  rows: Rows,
  edits: CellEdits,
): Pick<GridProps<Row>, 'onChange' | 'onPaste' | 'onUndo'> {
  const t = useTexts(texts);
  const records = useApi().of(container);
  const locale = useLocale();
  const notify = useNotify();
  const done = useRef<Promise<Reversal>[]>([]).current;

  async function save(record: AnyRecord, drafts: Drafts): Promise<Reversal> {
    const saved = await edits.save(record, drafts);
    if (!saved) return [];
    const before = Object.fromEntries(Object.keys(drafts).map((name) => [name, record[name]]));
    return [{ ...before, id: saved.id, version: saved.version }];
  }

  async function revert(reversal: Reversal): Promise<void> {
    // Emptied, so that Ctrl+Z and the Undo button cannot both run it.
    const writes = reversal.splice(0);
    for (const { id, ...values } of writes) await records.update(id, values);
    if (writes.length) notify(t('undone', { count: writes.length }));
  }

  async function undo(): Promise<void> {
    const last = await done.pop();
    if (last) await (last.length ? revert(last) : undo());
  }

  function read(name: string, text: string): CellDraft {
    const field = fieldOf(container, name);
    return { value: field.related && text.trim() ? { unread: text } : typedValue(field, text, locale) };
  }

  async function paste(index: number, keys: string[], block: string[][]): Promise<Reversal> {
    const reversal: Reversal = [];
    let skipped = block.flat().length;
    for (const [line, record] of (await rows.between(index, index + block.length - 1)).entries()) {
      const drafts: Record<string, CellDraft> = {};
      for (const [column, text] of block[line]?.entries() ?? []) {
        const name = keys[column];
        if (name && edits.canEdit(record, name)) drafts[name] = read(name, text);
      }
      skipped -= Object.keys(drafts).length;
      reversal.push(...(await save(record, drafts)));
    }
    if (skipped) notify(t('skipped', { count: skipped }), { kind: 'warning' });
    if (reversal.length) notify(t('changed', { count: reversal.length }), { undo: () => revert(reversal) });
    return reversal;
  }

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
