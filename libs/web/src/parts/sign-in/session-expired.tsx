import { Button, Dialog, DialogContent, DialogTitle, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useObservable } from '../../base/react/use-observable.js';
import { useMe } from '../../base/session/context.js';
import type { UserSession } from '../../base/session/user-session.js';
import { SignInForm } from './sign-in-form.js';
import { texts } from './texts.js';

/** Asks for the password over the screen, which stays as it is but cannot be read by a passer-by. */
export function SessionExpired({ session }: { session: UserSession }): ReactNode {
  const t = useTexts(texts);
  const me = useMe();
  const notify = useNotify();
  if (!useObservable(session.expired)) return null;
  return (
    <Dialog open fullWidth maxWidth="xs" sx={{ zIndex: 'snackbar', backdropFilter: 'blur(6px)' }}>
      <DialogTitle>{t('expired')}</DialogTitle>
      <DialogContent sx={{ display: 'grid', gap: 1 }}>
        <Typography sx={{ color: 'text.secondary', mb: 1 }}>{t('expiredHelp')}</Typography>
        <SignInForm
          api={session.api}
          username={me.viewedBy ?? me.username}
          onSignedIn={(next) => session.resume(next)}
        />
        <Button color="inherit" onClick={() => void session.signOut().catch(notify.error)}>
          {t('signOut')}
        </Button>
      </DialogContent>
    </Dialog>
  );
}
