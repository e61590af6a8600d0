import ExpandIcon from '@mui/icons-material/ExpandMore';
import { Box, Button, Menu, MenuItem, type MenuItemProps } from '@mui/material';
import { type ReactNode, use, useState } from 'react';
import type { Action, MenuBar } from '#client';
import { useLocale } from '../../base/language/locale.js';
import { RunContext, useFollow } from './use-bound.js';

export function PortableMenuBar({ of: { menus } }: { of: MenuBar }): ReactNode {
  const { say } = useLocale();
  const run = use(RunContext);
  const [open, setOpen] = useState<{ index: number; anchor: HTMLElement }>();
  const choose = (action: Action): void => {
    setOpen(undefined);
    run(action);
  };
  return (
    <Box
      sx={{ display: 'flex', flexWrap: 'wrap', mt: -1, pb: 0.75, borderBottom: 1, borderColor: 'divider' }}
    >
      {menus.map(({ caption }, index) => (
        <Button
          key={index}
          color="inherit"
          aria-haspopup="menu"
          aria-expanded={open?.index === index}
          endIcon={<ExpandIcon />}
          onClick={({ currentTarget: anchor }) => setOpen({ index, anchor })}
        >
          {say(caption)}
        </Button>
      ))}
      {open && (
        <Menu open anchorEl={open.anchor} onClose={() => setOpen(undefined)}>
          {menus[open.index]?.options.map((option, index) => (
            <Option key={index} of={option} onClick={() => choose(option)} />
          ))}
        </Menu>
      )}
    </Box>
  );
}

function Option({ of: action, ...props }: MenuItemProps & { of: Action }): ReactNode {
  const { say } = useLocale();
  useFollow(action);
  return (
    <MenuItem {...props} disabled={!action.enabled}>
      {say(action.caption)}
    </MenuItem>
  );
}
