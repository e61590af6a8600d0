import LogoutOutlined from '@mui/icons-material/LogoutOutlined';
import PersonOutlined from '@mui/icons-material/PersonOutlined';
import {
  Box,
  Button,
  Chip,
  Divider,
  Popover,
  ToggleButton,
  ToggleButtonGroup,
  Typography,
} from '@mui/material';
import { type ReactNode, useState } from 'react';
import { OpenAccount } from '#client';
import { LanguageSwitch } from '../../base/language/language-switch.js';
import { useTexts } from '../../base/language/locale.js';
import { usePreference } from '../../base/preferences/preferences.js';
import { useMe, useServices } from '../../base/session/context.js';
import type { ModeChoice } from '../../base/theme/appearance.js';
import { useOpen } from '../../base/views/use-open.js';
import { texts } from './texts.js';

const MODES: readonly ModeChoice[] = ['light', 'dark', 'system'];
const AVATAR = {
  width: 24,
  lineHeight: '24px',
  borderRadius: '50%',
  '&::after': { content: 'attr(data-initial)' },
  fontSize: 12,
  fontWeight: 600,
  color: 'primary.contrastText',
  bgcolor: 'primary.main',
};

export function UserMenu(): ReactNode {
  const t = useTexts(texts);
  const { displayName, username } = useMe();
  const [anchor, setAnchor] = useState<HTMLElement>();
  const name = displayName ?? username;
  const label = t('userMenu', { name });
  return (
    <>
      <Button
        color="inherit"
        aria-label={label}
        aria-haspopup="dialog"
        onClick={({ currentTarget }) => setAnchor(currentTarget)}
        sx={{ flex: 'none', gap: 1, px: 0.75 }}
      >
        <Box component="span" data-initial={[...name][0]?.toUpperCase()} sx={AVATAR} />
        <Typography noWrap component="span" sx={{ display: { xs: 'none', md: 'block' }, maxWidth: 160 }}>
          {name}
        </Typography>
      </Button>
      {anchor && (
        <Popover
          open
          anchorEl={anchor}
          onClose={() => setAnchor(undefined)}
          anchorOrigin={{ vertical: 34, horizontal: 'right' }}
          transformOrigin={{ vertical: 'top', horizontal: 'right' }}
          slotProps={{ paper: { role: 'dialog', 'aria-label': label, sx: { width: 280 } } }}
        >
          <UserPanel close={() => setAnchor(undefined)} />
        </Popover>
      )}
    </>
  );
}

function UserPanel({ close }: { close: () => void }): ReactNode {
  const t = useTexts(texts);
  const { controller, signOut } = useServices();
  const { displayName, username, roles } = useMe();
  const open = useOpen();
  const [, setLanguage] = usePreference<string>('language', 'en');
  const [mode, setMode] = usePreference<ModeChoice>('theme', 'system');
  const closing = (run: () => unknown) => (): void => {
    close();
    run();
  };
  return (
    <>
      <Box sx={{ p: 2, display: 'grid', gap: 1.25 }}>
        <div>
          <Typography sx={{ fontWeight: 600 }}>{displayName ?? username}</Typography>
          {displayName && <Typography sx={{ color: 'text.secondary' }}>{username}</Typography>}
        </div>
        <Box
          role="list"
          aria-label={t('roles')}
          sx={{ display: 'flex', flexWrap: 'wrap', gap: 0.5, mb: 0.5 }}
        >
          {roles.map((role) => (
            <Chip key={role} role="listitem" label={role} />
          ))}
        </Box>
        <LanguageSwitch label={t('language')} onChange={({ code }) => setLanguage(code)} />
        <ToggleButtonGroup
          exclusive
          fullWidth
          color="primary"
          aria-label={t('theme')}
          value={mode}
          onChange={(_, chosen: ModeChoice | null) => chosen && setMode(chosen)}
        >
          {MODES.map((each) => (
            <ToggleButton key={each} value={each}>
              {t(each)}
            </ToggleButton>
          ))}
        </ToggleButtonGroup>
      </Box>
      <Divider />
      <Box sx={{ p: 1, display: 'grid', '& button': { justifyContent: 'flex-start' } }}>
        {controller.canProcess(OpenAccount()) && (
          <Button color="inherit" startIcon={<PersonOutlined />} onClick={closing(() => open(OpenAccount()))}>
            {t('account')}
          </Button>
        )}
        <Button color="inherit" startIcon={<LogoutOutlined />} onClick={closing(signOut)}>
          {t('signOut')}
        </Button>
      </Box>
    </>
  );
}
