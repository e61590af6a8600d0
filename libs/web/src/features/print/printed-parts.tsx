import { useSuspenseQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { holds, type RowIn } from '#client';
import {
  childrenIn,
  type ColumnName,
  type DataContainer,
  fieldOf,
  type IdOf,
  type NameOfKind,
  type Phrase,
  type Values,
} from '#core';
import { useLocale } from '../../base/language/locale.js';
import { useApi, useContainer, useMe } from '../../base/session/context.js';
import { cellText } from '../../parts/fields/cell-text.js';
import { ValueLink } from '../../parts/fields/value-link.js';
import { lineColumns } from '../../parts/forms/line-text.js';
import { PrintedTable } from './printed-table.js';

interface Subject<C> {
  readonly container: C;
  readonly record: Readonly<Values>;
}

/** Fields with their labels. One that is empty or hidden is left out, label and all. */
export function PrintedFields<C extends DataContainer>({
  container,
  record,
  fields,
}: Subject<C> & { readonly fields: readonly ColumnName<C>[] }): ReactNode {
  const model = useContainer(container);
  const locale = useLocale();
  return (
    <dl>
      {fields.map((name) => {
        const field = fieldOf(model, name);
        const text = cellText(field, record, locale);
        return (
          text && (
            <div key={name}>
              <dt>{locale.say(field.label)}</dt>
              <dd>
                <ValueLink field={field} value={record[field.name]}>
                  {text}
                </ValueLink>
              </dd>
            </div>
          )
        );
      })}
    </dl>
  );
}

interface PrintedLinesProps<C extends DataContainer> extends Subject<C> {
  readonly field: NameOfKind<C, 'children'> | (string extends keyof C['fields'] ? string : never);
  /** More rows under the sums, such as freight or tax, as a caption and an amount. */
  readonly below?: readonly (readonly [Phrase, string])[];
}

/** A record's lines with their sums. A hidden column is left out. */
export function PrintedLines<C extends DataContainer>({
  container,
  record,
  field: name,
  below = [],
}: PrintedLinesProps<C>): ReactNode {
  const model = useContainer(container);
  const locale = useLocale();
  const lines = fieldOf(model, name).related;
  const rows = childrenIn(record, name);
  if (!lines || !rows.length) return null;
  const columns = lineColumns(lines).filter(
    (field) => !field.collapsed && rows.some((row) => field.name in row),
  );
  const sums = model.stored.filter((field) => field.sumOf?.children === name && field.name in record);
  const last = columns.at(-1);
  const totals = [
    ...sums.map((sum) => ({
      caption: locale.say(sum.label),
      figures: { [sum.sumOf?.field ?? '']: cellText(sum, record, locale) },
    })),
    ...below.map(([caption, amount]) => ({
      caption: locale.say(caption),
      figures: { [last?.name ?? '']: amount },
    })),
  ];
  return <PrintedTable columns={columns} rows={rows} totals={totals} />;
}

/** In a print template: the record that a reference points to, or `null` where the user may not read it. */
export function useReferenced<C extends DataContainer>(
  container: C,
  id: NoInfer<IdOf<C>> | null | undefined,
): RowIn<C> | null {
  const api = useApi();
  const me = useMe();
  const readable = id !== null && id !== undefined && holds(me, { container });
  return useSuspenseQuery({
    queryKey: [container.name, 'printed', id],
    queryFn: async () => {
      const page = readable
        ? await api.of<DataContainer>(container).list({ filter: { id: [id] }, count: false })
        : undefined;
      return (page?.records[0] ?? null) as RowIn<C> | null;
    },
  }).data;
}
