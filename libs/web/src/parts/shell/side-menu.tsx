import { Box, darken, styled, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import type { MenuEntry } from '#client';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { Icon, WebView } from '../../base/modules/web-module.js';
import { useRequired } from '../../base/react/required-context.js';
import { useObservable } from '../../base/react/use-observable.js';
import { useMe, useServices } from '../../base/session/context.js';
import { Logo } from '../../base/theme/logo.js';
import { TabPortContext } from '../../base/views/tab-port.js';
import { ViewLink } from '../../base/views/view-link.js';
import { texts } from './texts.js';

// A deep shade of the accent in both modes, so it follows an application's own colour.
const Frame = styled('nav')(({ theme: { palette } }) => ({
  flex: 'none',
  width: 192,
  height: '100%',
  overflowY: 'auto',
  padding: '0 8px 16px',
  color: 'rgb(255 255 255 / 80%)',
  background: darken(palette.primary.main, palette.mode === 'dark' ? 0.87 : 0.62),
  '& ul': { listStyle: 'none', margin: 0, padding: 0 },
  '& .MuiButtonBase-root': {
    width: '100%',
    minHeight: 30,
    justifyContent: 'flex-start',
    gap: 10,
    padding: '4px 10px',
    borderRadius: 6,
    font: 'inherit',
    textAlign: 'left',
    '& svg': { opacity: 0.75 },
    '&:hover': { background: 'rgb(255 255 255 / 7%)' },
    '&[aria-current]': { background: 'rgb(255 255 255 / 13%)', color: '#fff', fontWeight: 500 },
    '&.Mui-focusVisible': { outlineColor: '#fff' },
    '@media (pointer: coarse)': { minHeight: 42 },
  },
}));

/** What the user may open, in groups. */
export function SideMenu({ onOpen }: { onOpen?: () => void }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { title, controller } = useServices();
  const path = useObservable(useRequired(TabPortContext).path);
  // The controller's answer follows the user's access.
  useMe();
  const groups = new Map<string, MenuEntry<Icon>[]>([['', []]]);
  for (const entry of controller.menu()) {
    const group = say(entry.group ?? '');
    groups.set(group, [...(groups.get(group) ?? []), entry]);
  }
  const isCurrent = ({ open }: MenuEntry): boolean =>
    path !== undefined && (controller.viewFor(open) as WebView | undefined)?.address?.(open.params) === path;

  return (
    <Frame aria-label={t('menu')}>
      <Box sx={{ height: 44, px: 1, mb: 1, display: 'flex', alignItems: 'center', gap: 1.1 }}>
        <Logo size={22} />
        <Typography variant="h6" component="span" noWrap sx={{ color: 'common.white' }}>
          {title}
        </Typography>
      </Box>
      {[...groups].map(([group, entries]) => (
        <div key={group}>
          {group && (
            <Typography variant="overline" component="div" sx={{ mt: 1.75, px: 1.25, opacity: 0.75 }}>
              {group}
            </Typography>
          )}
          <ul aria-label={group || undefined}>
            {entries.map((entry, index) => (
              <li key={index}>
                <ViewLink
                  to={entry.open}
                  onOpen={onOpen}
                  aria-current={isCurrent(entry) ? 'page' : undefined}
                >
                  {entry.icon && <entry.icon fontSize="small" />}
                  {say(entry.title)}
                </ViewLink>
              </li>
            ))}
          </ul>
        </div>
      ))}
    </Frame>
  );
}
