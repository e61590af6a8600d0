import { type ReactNode, useMemo } from 'react';
import { addUp, fieldOf, numberFormat, type SummaryRow } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { roomFor } from '../grid/column-widths.js';
import type { GridColumn } from '../grid/grid-types.js';
import { Group } from '../table-state/groups.js';
import type { Row } from '../table-state/use-rows.js';
import type { Table } from '../table-state/use-table.js';
import { useFieldColumns } from './field-column.js';
import { texts } from './texts.js';

/** Room in the first column for the steps of a tree. */
const NESTING_ROOM = 60;

/** A table's columns for the grid, with the user's widths, the sort marks, the groups' subtotals and the totals. */
export function useTableColumns(
  { container, columns, query, sum, summary }: Table,
  nested: boolean,
): GridColumn<Row>[] {
  const t = useTexts(texts);
  const { format, locale } = useLocale();
  const plain = useFieldColumns(container, columns.shown);
  return useMemo(
    () =>
      plain.map((column, place): GridColumn<Row> => {
        const { key, width = 0, minWidth = 0 } = column;
        const isSummed = sum.includes(key);
        const sumIn = (row: SummaryRow | undefined): string =>
          row && isSummed
            ? format(fieldOf(container, key), row.sum[key] ?? addUp(fieldOf(container, key), []))
            : '';
        const heading = (group: Group): ReactNode => (
          <>
            {group.label || t('blank')}{' '}
            <span className="count">{numberFormat(locale, {}).format(group.summary.count)}</span>
          </>
        );
        const nesting = nested && place === 0 ? NESTING_ROOM : 0;
        const chosen = columns.widths?.[key];
        return {
          ...column,
          width: chosen ?? Math.max(width + nesting, roomFor(sumIn(summary))),
          minWidth: Math.max(minWidth + nesting, roomFor(sumIn(summary))),
          fixed: chosen !== undefined || column.fixed,
          align: nested && place === 0 ? undefined : column.align,
          sorted: query.sort.find(([path]) => path === key)?.[1],
          footer: isSummed ? sumIn(summary) : sum.length && place === 0 ? t('total') : undefined,
          cell(row, index) {
            if (!(row instanceof Group)) return column.cell(row, index);
            return place === 0 ? heading(row) : sumIn(row.summary);
          },
          text: (row) =>
            row instanceof Group ? sumIn(row.summary) || row.label : (column.text?.(row) ?? ''),
          editor: ({ row, ...props }) => !(row instanceof Group) && column.editor?.({ row, ...props }),
        };
      }),
    [plain, container, columns.widths, query.sort, sum, summary, nested, format, locale, t],
  );
}
