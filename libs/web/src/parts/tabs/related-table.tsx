import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useMemo } from 'react';
import { OpenRecord } from '#client';
import { type DataContainer, type Id, numberFormat } from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useApi, useContainer, useController } from '../../base/session/context.js';
import { RecordList } from '../record-table/record-list.js';

interface Relation {
  readonly container: DataContainer;
  readonly field: string;
  readonly id: Id;
}

export function RelatedCount({ container, field, id }: Relation): ReactNode {
  const api = useApi();
  const { locale } = useLocale();
  const { data } = useQuery({
    queryKey: [container.name, 'count', field, id],
    queryFn: async ({ signal }) =>
      (await api.of(container).list({ filter: { [field]: id }, range: [0, 0] }, { signal })).total,
  });
  return data !== undefined && numberFormat(locale, {}).format(data);
}

export function RelatedTable({
  container,
  field,
  id,
  ...list
}: Relation & { readonly columns?: readonly string[]; readonly sort?: unknown }): ReactNode {
  const model = useContainer(container);
  const controller = useController();
  const notify = useNotify();
  const filter = useMemo(() => ({ [field]: id }), [field, id]);
  const { owner } = model;
  return (
    <RecordList
      {...list}
      container={model}
      filter={filter}
      onOpen={(record) => {
        // A line is shown within its parent.
        const info = owner
          ? OpenRecord(owner.container, record[owner.field.via] as Id, owner.field.name)
          : OpenRecord(model, record.id);
        controller.process(info).catch(notify.error);
      }}
    />
  );
}
