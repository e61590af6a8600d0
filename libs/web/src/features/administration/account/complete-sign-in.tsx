import { Box, Button, Paper, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../../base/language/locale.js';
import { useMe, useServices } from '../../../base/session/context.js';
import { Logo } from '../../../base/theme/logo.js';
import { PasswordForm } from './password-form.js';
import { texts } from './texts.js';
import { TwoStepSteps } from './two-step-steps.js';

/** Stands in for the whole application until the user has changed their password, or set up two-step sign-in. */
export default function CompleteSignIn(): ReactNode {
  const t = useTexts(texts);
  const { pending, username } = useMe();
  const { refreshMe, signOut } = useServices();
  const enrols = pending === 'enrolTwoStep';
  return (
    <Box
      component="main"
      sx={{
        flex: 1,
        display: 'grid',
        placeContent: 'safe center',
        gridTemplateColumns: 'minmax(0, 400px)',
        gap: 1.5,
        p: 2,
        overflow: 'auto',
      }}
    >
      <Paper
        variant="outlined"
        sx={{
          display: 'flex',
          flexDirection: 'column',
          alignItems: 'start',
          gap: 1.5,
          p: 3.5,
          borderRadius: 2,
        }}
      >
        <Box sx={{ display: 'flex', alignItems: 'center', gap: 1.5 }}>
          <Logo size={32} />
          <Typography variant="h1">{t(enrols ? 'twoStep' : 'choosePassword')}</Typography>
        </Box>
        <Typography sx={{ color: 'text.secondary' }}>{t(enrols ? 'mustEnrol' : 'mustChange')}</Typography>
        {enrols ? <TwoStepSteps task="setUp" onDone={refreshMe} /> : <PasswordForm onDone={refreshMe} />}
      </Paper>
      <Button color="secondary" sx={{ justifySelf: 'center' }} onClick={signOut}>
        {t('signOut', { username })}
      </Button>
    </Box>
  );
}
