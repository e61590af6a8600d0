import { useQuery } from '@tanstack/react-query';
import { useMemo } from 'react';
import { type ContainerModel, type SummaryRow, typeOf } from '#core';
import { useApi } from '../../base/session/context.js';
import { ROOT } from './outline.js';
import { pageQuery } from './page-query.js';
import type { TableQuery } from './table-query.js';
import { type Columns, useColumns } from './use-columns.js';
import { useSummary } from './use-summary.js';

export interface TableOptions {
  /** Under this name the user's arrangement of the columns is kept. */
  readonly name: string;
  readonly query: TableQuery;
  readonly onQuery: (changes: Partial<TableQuery>) => void;
  readonly columns?: readonly string[];
  /** The columns to add up; those of money unless given. */
  readonly totals?: readonly string[];
  /** Something other than Kontor's table shows the records, so its first page is not needed. */
  readonly withoutRows?: boolean;
}

/** What a table shows, apart from its rows: the toolbar and the filter panel work on this too. */
export interface Table extends Pick<TableOptions, 'query' | 'onQuery'> {
  readonly container: ContainerModel;
  readonly columns: Columns;
  /** The shown columns that are added up. */
  readonly sum: readonly string[];
  /** The count and the sums of all that match. */
  readonly summary: SummaryRow | undefined;
  /** How many records match. The first page often tells before the summary does. */
  readonly total: number | undefined;
}

export function useTable(container: ContainerModel, options: TableOptions): Table {
  const { query, onQuery, totals } = options;
  const columns = useColumns(container, options.name, options.columns);
  const sum = useMemo(
    () =>
      columns.shown
        .filter((field) => totals?.includes(field.name) ?? typeOf(field).sums === 'always')
        .map(({ name }) => name)
        .sort(),
    [columns.shown, totals],
  );
  const summary = useSummary(container, { filter: query.filter, sum }).data?.[0];
  const isFlat = !options.withoutRows && !query.group && !container.treeParent;
  const firstPage = pageQuery(useApi(), container, query, { branch: ROOT, page: 0 }, false);
  const counted = useQuery({ ...firstPage, enabled: isFlat, select: ({ total }) => total }).data;
  return {
    container,
    query,
    onQuery,
    columns,
    sum,
    summary,
    total: (isFlat ? counted : undefined) ?? summary?.count,
  };
}
