import CheckIcon from '@mui/icons-material/CheckOutlined';
import { Divider, ListItemIcon, Menu, MenuItem } from '@mui/material';
import type { ReactNode } from 'react';
import { DATE_BUCKETS, fieldOf, isDated, typeOf } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { Table } from '../table-state/use-table.js';
import { texts } from './texts.js';

export interface OpenMenu {
  readonly anchor: HTMLElement;
  /** The column that it is about. Without one, it chooses which columns show. */
  readonly column?: string;
}

interface ColumnMenuProps extends OpenMenu {
  readonly table: Table;
  readonly onOpen: (menu: OpenMenu | undefined) => void;
}

export function ColumnMenu({ table, anchor, column, onOpen }: ColumnMenuProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { container, columns, query, onQuery } = table;
  const item = (caption: string, run: () => void, disabled = false): ReactNode => (
    <MenuItem
      key={caption}
      disabled={disabled}
      onClick={() => {
        onOpen(undefined);
        run();
      }}
    >
      {caption}
    </MenuItem>
  );

  const chooser = (): ReactNode[] => [
    ...columns.available.map((field) => (
      <MenuItem
        key={field.name}
        role="menuitemcheckbox"
        aria-checked={columns.shown.includes(field)}
        onClick={() => columns.toggle(field.name)}
      >
        <ListItemIcon>
          {columns.shown.includes(field) && <CheckIcon fontSize="small" color="primary" />}
        </ListItemIcon>
        {say(field.label)}
      </MenuItem>
    )),
    <Divider key="-" />,
    item(t('resetColumns'), columns.reset),
  ];

  function options(name: string): ReactNode[] {
    const field = fieldOf(container, name);
    const place = columns.shown.indexOf(field);
    const left = columns.shown[place - 1];
    const right = columns.shown[place + 1];
    const groupings = isDated(field)
      ? DATE_BUCKETS.map((bucket) => item(t(bucket), () => onQuery({ group: `${name}:${bucket}` })))
      : [item(t('groupBy'), () => onQuery({ group: name }), name === 'id' || typeOf(field).structured)];
    return [
      item(t('ascending'), () => onQuery({ sort: [[name, 'ASC']] })),
      item(t('descending'), () => onQuery({ sort: [[name, 'DESC']] })),
      <Divider key="-" />,
      ...groupings,
      query.group && item(t('ungroup'), () => onQuery({ group: undefined })),
      <Divider key="--" />,
      item(t('moveLeft'), () => columns.move(name, left?.name ?? name), !left),
      item(t('moveRight'), () => columns.move(name, right?.name ?? name), !right),
      item(t('hide'), () => columns.toggle(name), !left && !right),
      item(`${t('columns')}…`, () => onOpen({ anchor: anchor.parentElement ?? anchor })),
    ];
  }

  return (
    <Menu
      open
      anchorEl={anchor}
      onClose={() => onOpen(undefined)}
      slotProps={{ list: { 'aria-label': t('columns') } }}
    >
      {column ? options(column) : chooser()}
    </Menu>
  );
}
