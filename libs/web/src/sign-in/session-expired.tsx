import { Button, Dialog, DialogContent, DialogTitle, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useMe } from '../application/context.js';
import { useObservable } from '../application/use-observable.js';
import type { Visit } from '../application/visit.js';
import { useTexts } from '../language/locale.js';
import { useNotify } from '../notifications/notifier.js';
import { SignInForm } from './sign-in-form.js';
import { texts } from './texts.js';

/** Asks for the password over the screen, which stays as it is but cannot be read by a passer-by. */
export function SessionExpired({ visit }: { visit: Visit }): ReactNode {
  const t = useTexts(texts);
  const me = useMe();
  const notify = useNotify();
  if (!useObservable(visit.expired)) return null;
  return (
    <Dialog open fullWidth maxWidth="xs" sx={{ zIndex: 'snackbar', backdropFilter: 'blur(6px)' }}>
      <DialogTitle>{t('expired')}</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 1 }}>
        <Typography sx={{ color: 'text.secondary', mb: 1 }}>{t('expiredHelp')}</Typography>
        <SignInForm
          api={visit.api}
          username={me.viewedBy ?? me.username}
          onSignedIn={(next) => visit.resume(next)}
        />
        <Button color="inherit" onClick={() => void visit.signOut().catch(notify.error)}>
          {t('signOut')}
        </Button>
      </DialogContent>
    </Dialog>
  );
}
