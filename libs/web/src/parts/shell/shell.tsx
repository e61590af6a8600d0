import MenuOutlined from '@mui/icons-material/MenuOutlined';
import { Box, Button, Drawer, IconButton, useMediaQuery } from '@mui/material';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { useLiveChanges } from '../../base/live/use-live.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useServices } from '../../base/session/context.js';
import { Banners } from './banners.js';
import { SideMenu } from './side-menu.js';
import { TabPanes } from './tab-panes.js';
import { TabStrip } from './tab-strip.js';
import { texts } from './texts.js';
import { UserMenu } from './user-menu.js';

const SKIP_LINK = { position: 'fixed', top: 4, left: 4, zIndex: 'tooltip', '&:not(:focus)': { top: -80 } };

/** The frame: the menu, the open tabs, the modules' buttons and the user. */
export function Shell(): ReactNode {
  const t = useTexts(texts);
  const { controller, modules } = useServices();
  const notify = useNotify();
  const main = useRef<HTMLElement>(null);
  const isWide = useMediaQuery('(min-width: 1100px)', { noSsr: true });
  const [menuOpen, setMenuOpen] = useState(false);
  const closeMenu = (): void => setMenuOpen(false);
  useLiveChanges();
  // By now the tab of the address is open, so a listener's own view comes in front of it.
  useEffect(() => void controller.start().catch(notify.error), [controller, notify]);

  return (
    <Box sx={{ flex: 1, minHeight: 0, display: 'flex' }}>
      <Button variant="contained" sx={SKIP_LINK} onClick={() => main.current?.focus()}>
        {t('skip')}
      </Button>
      {isWide ? (
        <SideMenu />
      ) : (
        <Drawer open={menuOpen} onClose={closeMenu} slotProps={{ paper: { 'aria-label': t('menu') } }}>
          <SideMenu onOpen={closeMenu} />
        </Drawer>
      )}
      <Box sx={{ flex: 1, minWidth: 0, display: 'flex', flexDirection: 'column' }}>
        <Box
          component="header"
          sx={{
            flex: 'none',
            height: 44,
            px: 1,
            display: 'flex',
            alignItems: 'center',
            gap: 1,
            boxShadow: 'inset 0 -1px var(--mui-palette-divider)',
          }}
        >
          {!isWide && (
            <IconButton aria-label={t('menu')} onClick={() => setMenuOpen(true)}>
              <MenuOutlined />
            </IconButton>
          )}
          <TabStrip />
          {modules
            .flatMap(({ header = [] }) => header)
            .map((Tool, index) => (
              <Tool key={index} />
            ))}
          <UserMenu />
        </Box>
        <Banners />
        <Box
          component="main"
          ref={main}
          tabIndex={-1}
          sx={{ flex: 1, minHeight: 0, position: 'relative', bgcolor: 'background.paper', outline: 0 }}
        >
          <TabPanes />
        </Box>
      </Box>
    </Box>
  );
}
