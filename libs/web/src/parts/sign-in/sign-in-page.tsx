import { Box, Paper, Typography } from '@mui/material';
import { type ReactNode, useEffect } from 'react';
import { LanguageSwitch } from '../../base/language/language-switch.js';
import { useTexts } from '../../base/language/locale.js';
import type { SessionManager } from '../../base/session/session-manager.js';
import { Logo } from '../../base/theme/logo.js';
import { SignInForm } from './sign-in-form.js';
import { texts } from './texts.js';

// The ruling of a ledger's page.
const RULED = 'repeating-linear-gradient(transparent 0 31px, var(--mui-palette-action-hover) 31px 32px)';

export function SignInPage({ title, sessions }: { title: string; sessions: SessionManager }): ReactNode {
  const t = useTexts(texts);
  useEffect(() => {
    document.title = title;
  }, [title]);
  return (
    <Box
      component="main"
      sx={{ flex: 1, display: 'grid', placeItems: 'center', p: 2, backgroundImage: RULED }}
    >
      <Box sx={{ width: '100%', maxWidth: 360, display: 'grid', gap: 2.5, pb: 8 }}>
        <Paper variant="outlined" sx={{ p: 3.5, borderRadius: 2, boxShadow: '0 12px 40px rgb(0 0 0 / 7%)' }}>
          <Box sx={{ display: 'flex', alignItems: 'center', gap: 1.5, mb: 3 }}>
            <Logo size={32} />
            <Typography variant="h1">{title}</Typography>
          </Box>
          <SignInForm api={sessions.api} onSignedIn={sessions.replaceSession} />
        </Paper>
        <Box sx={{ mx: 'auto', bgcolor: 'background.default' }}>
          <LanguageSwitch label={t('language')} onChange={(language) => sessions.language.set(language)} />
        </Box>
      </Box>
    </Box>
  );
}
