import { Box } from '@mui/material';
import { useQuery, useQueryClient } from '@tanstack/react-query';
import {
  type KeyboardEvent,
  type ReactNode,
  type Ref,
  useEffect,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { AnyRecord, ContainerModel, Values } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useApi } from '../../base/session/context.js';
import { combineFilters } from '../../parts/filters/terms.js';
import { RecordTable, type TableHandle } from '../../parts/record-table/record-table.js';
import { ROOT } from '../../parts/table-state/outline.js';
import { type PageQuery, pageQuery } from '../../parts/table-state/page-query.js';
import { sortKeysOf, type TableQuery } from '../../parts/table-state/table-query.js';
import { useTable } from '../../parts/table-state/use-table.js';
import { SEARCH_DELAY, SearchBox } from '../filter-panel/search-box.js';
import { bestMatch, readSearch } from './catalogue-search.js';
import { texts } from './texts.js';

export interface CatalogueHandle {
  focus(): void;
  /** Waits for the picks whose search is still on its way. */
  settled(): Promise<unknown>;
}

interface CatalogueProps {
  readonly container: ContainerModel;
  readonly filter?: Readonly<Values>;
  readonly sort?: unknown;
  readonly columns?: readonly string[];
  readonly hint?: string;
  readonly onPick: (record: AnyRecord, count: number) => unknown;
  readonly onEdit?: (record: AnyRecord) => void;
  /** Beside the search box. */
  readonly children?: ReactNode;
  readonly ref?: Ref<CatalogueHandle>;
}

const NO_TOTALS: readonly string[] = [];

/** A table to pick from. The next name can be typed while the last is still being looked up. */
export function Catalogue({
  container,
  filter,
  sort,
  columns,
  hint,
  onPick,
  onEdit,
  children,
  ref,
}: CatalogueProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const api = useApi();
  const client = useQueryClient();
  const notify = useNotify();
  const input = useRef<HTMLInputElement>(null);
  const rows = useRef<TableHandle>(null);
  const picks = useRef<Promise<unknown>>(Promise.resolve());
  const [typed, setTyped] = useState('');
  const [searched, setSearched] = useState('');
  const [arranged, arrange] = useState<Omit<TableQuery, 'filter'>>({
    sort: sortKeysOf(sort ?? container.labelFields.map(({ name }) => [name, 'ASC'])),
  });
  const { count, text } = readSearch(typed);
  useEffect(() => {
    const timer = setTimeout(() => setSearched(text), SEARCH_DELAY);
    return () => clearTimeout(timer);
  }, [text]);

  const queryFor = (q: string): TableQuery => ({
    ...arranged,
    filter: combineFilters(filter, q ? { q } : {}),
  });
  const firstPage = (q: string): PageQuery =>
    pageQuery(api, container, queryFor(q), { branch: ROOT, page: 0 }, false);
  const table = useTable(container, {
    name: `${container.name}.catalogue`,
    columns,
    totals: NO_TOTALS,
    query: queryFor(searched),
    onQuery: (changes) => arrange({ ...arranged, ...changes }),
  });
  const found = useQuery({ ...firstPage(searched), enabled: searched !== '' }).data;
  const best = useMemo(
    () => (searched && found ? bestMatch(container, found.records, searched) : undefined),
    [container, found, searched],
  );
  useImperativeHandle(ref, () => ({ focus: () => input.current?.focus(), settled: () => picks.current }));

  function pickTyped(): void {
    setTyped('');
    picks.current = picks.current
      .then(async () => {
        // Its own request: the table's is cancelled when the search box empties.
        const { queryKey, queryFn } = firstPage(text);
        const page = client.getQueryData<typeof found>(queryKey) ?? (await queryFn({}));
        const record = bestMatch(container, page.records, text);
        return record ? onPick(record, count) : notify(t('notFound', { text }), { kind: 'warning' });
      })
      .catch(notify.error);
  }

  function onSearchKey(event: KeyboardEvent): void {
    if (
      event.nativeEvent.isComposing ||
      (event.key !== 'Enter' && event.key !== 'ArrowDown') ||
      event.ctrlKey ||
      event.metaKey
    )
      return;
    event.preventDefault();
    if (event.key === 'Enter' && text) return pickTyped();
    setSearched(text);
    rows.current?.focus();
  }

  function onTableKey(event: KeyboardEvent): void {
    const record = rows.current?.cursorRecord();
    if (!(event.target instanceof Element) || event.target.role !== 'grid') return;
    if (event.key === 'F2' && record) onEdit?.(record);
    // Typing starts the next search.
    else if (/^[\p{L}\d]$/u.test(event.key) && !event.ctrlKey && !event.altKey && !event.metaKey) {
      input.current?.focus();
      input.current?.select();
    }
  }

  return (
    <Box
      sx={{ display: 'flex', flexDirection: 'column', height: '100%', minHeight: 0 }}
      onKeyDown={onTableKey}
    >
      <Box sx={{ p: 0.75, borderBottom: 1, borderColor: 'divider' }}>
        <Box sx={{ display: 'flex', alignItems: 'center', gap: 0.5 }}>
          <SearchBox
            autoFocus
            container={container}
            label={t('searchCatalogue')}
            inputRef={input}
            sx={{ flex: 1 }}
            value={typed}
            onChange={setTyped}
            onKeyDown={onSearchKey}
          />
          {children}
        </Box>
        {hint && (
          <Box
            sx={{
              display: { xs: 'none', sm: 'block' },
              px: 0.5,
              pt: 0.5,
              fontSize: 12,
              color: 'text.secondary',
            }}
          >
            {hint}
          </Box>
        )}
      </Box>
      <RecordTable
        flat
        ref={rows}
        table={table}
        label={`${t('catalogue')}: ${say(container.title)}`}
        activeId={best?.id}
        onCursor={(record, by) => by === 'pointer' && onPick(record, count)}
        // The clicks of a double click have picked already.
        onOpen={(record, by) => by === 'keyboard' && onPick(record, count)}
      />
    </Box>
  );
}
