import { type ReactNode, useMemo, useState } from 'react';
import type { AnyRecord, ContainerModel, Values } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { sortKeysOf, type TableQuery } from '../table-state/table-query.js';
import { useTable } from '../table-state/use-table.js';
import { RecordTable } from './record-table.js';
import { texts } from './texts.js';

interface RecordListProps {
  readonly container: ContainerModel;
  readonly filter: Readonly<Values>;
  /** The first sort: one pair or a list of them. */
  readonly sort?: unknown;
  /** Unless given, the container's columns without those that the filter fixes. */
  readonly columns?: readonly string[];
  readonly onOpen?: (record: AnyRecord) => void;
}

/** A read-only table of the records that match a fixed filter, such as a customer's orders. */
export function RecordList({ container, filter, sort, columns, onOpen }: RecordListProps): ReactNode {
  const t = useTexts(texts);
  const [query, setQuery] = useState<Omit<TableQuery, 'filter'>>({ sort: sortKeysOf(sort) });
  const fixed = Object.keys(filter).join('.');
  const usual = useMemo(
    () =>
      container.columns.filter(({ name, collapsed }) => !collapsed && name !== fixed).map(({ name }) => name),
    [container, fixed],
  );
  const table = useTable(container, {
    name: `${container.name}.by.${fixed}`,
    columns: columns ?? usual,
    query: { ...query, filter },
    onQuery: (changes) => setQuery({ ...query, ...changes }),
  });
  return <RecordTable flat table={table} onOpen={onOpen} emptyTitle={t('nothing')} />;
}
