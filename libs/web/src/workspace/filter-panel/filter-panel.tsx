import { Box, Button } from '@mui/material';
import { type ReactNode, type Ref, useEffect, useEffectEvent, useState } from 'react';
import type { Values } from '#core';
import { useTexts } from '../../base/language/locale.js';
import { FilterEditor } from '../../parts/filters/filter-editor.js';
import type { Table } from '../../parts/table-state/use-table.js';
import { SavedViews } from './saved-views.js';
import { SEARCH_DELAY, SearchBox } from './search-box.js';
import { SortChips } from './sort-chips.js';
import { texts } from './texts.js';

interface FilterPanelProps {
  readonly table: Table;
  readonly hasUsualSort: boolean;
  readonly searchRef: Ref<HTMLInputElement>;
  /** Without it, there is nothing to clear. */
  readonly onClear: (() => void) | undefined;
  /** Enter or the down arrow in the search box. */
  readonly onLeave: () => void;
}

const BAR = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 0.75,
  flex: 'none',
  px: 1,
  py: 0.75,
  borderBottom: 1,
  borderColor: 'divider',
  '& button': { whiteSpace: 'nowrap' },
  '& .search': { flex: { xs: '1 1 50%', sm: '0 1 260px' } },
  '& .arrangement': {
    display: { xs: 'contents', sm: 'flex' },
    flexWrap: 'wrap',
    alignItems: 'center',
    gap: 0.75,
    ml: 'auto',
  },
  // On a phone the buttons show their icons alone, and the chips go below. The usual sort needs no chip.
  '@media (max-width: 599px)': {
    '& [aria-haspopup]': { minWidth: 34, px: 0, fontSize: 0, '& > span': { m: 0 } },
    '& .chip, & .clear': { order: 1 },
    '&[data-usual-sort] .sort': { display: 'none' },
  },
} as const;

/** Search, conditions, sort keys and saved views, for one table. */
export function FilterPanel({
  table,
  hasUsualSort,
  searchRef,
  onClear,
  onLeave,
}: FilterPanelProps): ReactNode {
  const t = useTexts(texts);
  const { container, query, onQuery } = table;
  const { q, ...conditions } = query.filter;
  const searched = typeof q === 'string' ? q : '';
  const [typed, setTyped] = useState<string>();
  // The box shows what was typed until the address has caught up with it.
  if (typed === searched) setTyped(undefined);
  const apply = (filter: Values, text: string): void =>
    onQuery({ filter: text ? { ...filter, q: text } : filter });

  const search = useEffectEvent((text: string) => apply(conditions, text));
  useEffect(() => {
    if (typed === undefined) return;
    const timer = setTimeout(() => search(typed), SEARCH_DELAY);
    return () => clearTimeout(timer);
  }, [typed]);

  return (
    <Box role="search" aria-label={t('filters')} data-usual-sort={hasUsualSort || undefined} sx={BAR}>
      {container.searchFields.length > 0 && (
        <SearchBox
          container={container}
          inputRef={searchRef}
          className="search"
          value={typed ?? searched}
          onChange={setTyped}
          onKeyDown={(event) => {
            if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
            event.preventDefault();
            if (typed !== undefined) apply(conditions, typed);
            onLeave();
          }}
        />
      )}
      <FilterEditor
        container={container}
        shortcut="Alt+C"
        value={conditions}
        onChange={(filter) => apply(filter, searched)}
      />
      {onClear && (
        <Button className="clear" color="inherit" onClick={onClear}>
          {t('clearAll')}
        </Button>
      )}
      <div className="arrangement">
        <SortChips table={table} />
        <SavedViews table={table} />
      </div>
    </Box>
  );
}
