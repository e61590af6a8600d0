import { useQueryClient } from '@tanstack/react-query';
import { useLayoutEffect, useState, useSyncExternalStore } from 'react';
import { RowEdits, type RowsSetting } from '#client';
import { type AnyRecord, type ContainerModel, type Page } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useMe, useServices } from '../../base/session/context.js';
import { useCloseGuard } from '../../base/views/view-context.js';
import { AskToSave } from '../forms/intentions.js';
import { pagesKey } from '../table-state/page-query.js';
import { useRefusedRowNames } from './use-refused-row-names.js';

/**
 * Keeps the edits of a table's cells, and guards the enclosing view while any is not saved. Call it
 * above the table, which may come and go with the layout.
 */
export function useCellEdits(container: ContainerModel, update?: RowsSetting['update']): RowEdits {
  const { api, controller } = useServices();
  const me = useMe();
  const locale = useLocale();
  const notify = useNotify();
  const queries = useQueryClient();
  const nameRefused = useRefusedRowNames();

  const setting: RowsSetting = {
    user: { api, me, locale },
    container,
    update,
    onSaved({ record }) {
      const replace = (row: AnyRecord): AnyRecord => (row.id === record.id ? { ...row, ...record } : row);
      queries.setQueriesData<Page<AnyRecord>>(
        { queryKey: pagesKey(container) },
        (page) => page && { ...page, records: page.records.map(replace) },
      );
    },
    onRefused({ message, errors }) {
      const faults = Object.entries(errors).map(
        ([name, error]) => `${locale.say(container.fields.get(name)?.label ?? name)}: ${locale.say(error)}`,
      );
      notify(message ?? faults.join(' '), { kind: 'error' });
    },
  };
  const [edits] = useState(() => new RowEdits(setting));
  useLayoutEffect(() => void (edits.setting = setting));

  const isUnsaved = useSyncExternalStore(edits.unsaved.subscribe, () => edits.unsaved.get().length > 0);
  useCloseGuard(isUnsaved, async () => {
    await edits.settled();
    if (!edits.refused.length) return true;
    const answer = await controller.process(
      AskToSave({ name: nameRefused(edits), count: edits.refused.length }),
    );
    if (answer === 'discard') edits.discard();
    return answer === 'save' ? edits.saveAll() : answer === 'discard';
  });
  return edits;
}
