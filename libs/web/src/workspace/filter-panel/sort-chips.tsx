import SortIcon from '@mui/icons-material/SwapVertOutlined';
import { Button, Menu, MenuItem } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { LIMITS, typeOf } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { FilterChip } from '../../parts/filters/filter-chip.js';
import { usePaths } from '../../parts/filters/use-paths.js';
import { toggledSort } from '../../parts/table-state/table-query.js';
import type { Table } from '../../parts/table-state/use-table.js';
import { texts } from './texts.js';

/** The sort keys and the grouping. A click on a sort key turns it round. */
export function SortChips({ table: { container, columns, query, onQuery } }: { table: Table }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const paths = usePaths(container);
  const [anchor, setAnchor] = useState<HTMLElement>();
  const { sort, group } = query;
  const nameOf = (path: string): string => paths.find(path)?.label ?? path;
  const toggle = (path: string): void => onQuery({ sort: toggledSort(sort, path, true) });
  const unsorted = columns.available.filter(
    (field) => !typeOf(field).structured && !sort.some(([path]) => path === field.name),
  );
  return (
    <>
      {group && (
        <FilterChip
          quiet
          text={t('groupedBy', { name: nameOf(group.replace(/:.*/, '')) })}
          onRemove={() => onQuery({ group: undefined })}
        />
      )}
      {sort.map(([path, direction], index) => (
        <FilterChip
          quiet
          className="sort"
          key={path}
          text={`${nameOf(path)} ${direction === 'ASC' ? '↑' : '↓'}`}
          name={t(direction === 'ASC' ? 'sortedUp' : 'sortedDown', { name: nameOf(path) })}
          onClick={() => toggle(path)}
          onRemove={() => onQuery({ sort: sort.toSpliced(index, 1) })}
        />
      ))}
      {unsorted.length > 0 && sort.length < LIMITS.sortKeys && (
        <Button
          color="inherit"
          startIcon={<SortIcon />}
          aria-haspopup="menu"
          onClick={(event) => setAnchor(event.currentTarget)}
        >
          {t('sort')}
        </Button>
      )}
      {anchor && (
        <Menu open anchorEl={anchor} onClose={() => setAnchor(undefined)}>
          {unsorted.map(({ name, label }) => (
            <MenuItem
              key={name}
              onClick={() => {
                setAnchor(undefined);
                toggle(name);
              }}
            >
              {say(label)}
            </MenuItem>
          ))}
        </Menu>
      )}
    </>
  );
}
