import { typedValue } from '#client';
import { type AnyRecord, type ContainerModel, fieldOf, LIMITS, type Values } from '#core';
import { useApi } from '../application/context.js';

import { useLocale, useTexts } from '../language/locale.js';
import { useNotify } from '../notifications/notifier.js';
import type { CellDraft } from './field-column.js';
import { texts } from './texts.js';
import type { CellEdits } from './use-cell-edits.js';
import type { Rows } from './use-rows.js';

/** Fills the cells of saved records from a pasted block, row by row, and offers to undo it. */
export function usePaste(
  container: ContainerModel,
  rows: Rows,
  edits: CellEdits,
): (index: number, keys: string[], block: string[][]) => Promise<void> {
  const t = useTexts(texts);
  const api = useApi();
  const locale = useLocale();
  const notify = useNotify();

  function read(name: string, text: string): CellDraft {
    const field = fieldOf(container, name);
    return { value: field.related && text.trim() ? { unread: text } : typedValue(field, text, locale) };
  }

  return async (index, keys, block) => {
    if (block.length > LIMITS.range)
      return notify(t('pasteTooLong', { count: LIMITS.range }), { kind: 'warning' });
    const records = await rows.between(index, index + block.length - 1);
    const before: [AnyRecord, Values][] = [];
    let skipped = block.flat().length;
    for (const [line, record] of records.entries()) {
      const drafts: Record<string, CellDraft> = {};
      for (const [column, text] of block[line]?.entries() ?? []) {
        const name = keys[column];
        if (name && edits.canEdit(record, name)) drafts[name] = read(name, text);
      }
      const names = Object.keys(drafts);
      skipped -= names.length;
      const saved = names.length ? await edits.save(record, drafts) : undefined;
      if (saved) before.push([saved, Object.fromEntries(names.map((name) => [name, record[name]]))]);
    }
    if (skipped) notify(t('skipped', { count: skipped }), { kind: 'warning' });
    if (!before.length) return;
    notify(t('changed', { count: before.length }), {
      async undo() {
        for (const [{ id, version }, values] of before)
          await api.of(container).update(id, { ...values, version });
      },
    });
  };
}
