import CloseOutlined from '@mui/icons-material/CloseOutlined';
import { Alert, Box, Button, IconButton } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import type { Observable } from '#client';
import { useLocale, useTexts } from '../language/locale.js';
import { useObservable } from '../react/use-observable.js';
import { type Notice, useNotify } from './notifier.js';
import { texts } from './texts.js';
import { useUndoKey } from './use-undo-key.js';

interface NoticesProps {
  readonly notices: Observable<readonly Notice[]>;
}

export function Notices({ notices }: NoticesProps): ReactNode {
  return (
    <Box
      aria-live="polite"
      sx={{
        position: 'fixed',
        inset: 'auto 8px 16px',
        zIndex: 'snackbar',
        display: 'grid',
        justifyItems: 'center',
        gap: 1,
        pointerEvents: 'none',
        displayPrint: 'none',
      }}
    >
      {useObservable(notices).map((notice) => (
        <NoticeBar key={notice.id} notice={notice} notices={notices} />
      ))}
    </Box>
  );
}

const without = (notices: NoticesProps['notices'], notice: Notice): void =>
  notices.update((shown) => shown.filter((other) => other !== notice));

function NoticeBar({ notice, notices }: NoticesProps & { notice: Notice }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const notify = useNotify();
  const [held, setHeld] = useState(false);
  const { kind, message, undo } = notice;
  useEffect(() => {
    if (held) return;
    const timer = setTimeout(
      () => without(notices, notice),
      notice.undo || notice.kind === 'error' ? 12_000 : 4000,
    );
    return () => clearTimeout(timer);
  }, [notices, notice, held]);
  const runUndo = (): void => {
    without(notices, notice);
    Promise.resolve().then(undo).catch(notify.error);
  };
  useUndoKey(undo && runUndo);
  return (
    <Alert
      severity={kind}
      role={kind === 'error' ? 'alert' : 'status'}
      onMouseEnter={() => setHeld(true)}
      onMouseLeave={() => setHeld(false)}
      onFocus={() => setHeld(true)}
      onBlur={() => setHeld(false)}
      sx={{
        pointerEvents: 'auto',
        maxWidth: 560,
        alignItems: 'center',
        bgcolor: 'background.paper',
        color: 'text.primary',
        border: 1,
        borderColor: 'divider',
        boxShadow: 6,
      }}
      slotProps={{ action: { sx: { pt: 0 } } }}
      action={
        <>
          {undo && <Button onClick={runUndo}>{t('undo')}</Button>}
          <IconButton aria-label={t('dismiss')} onClick={() => without(notices, notice)}>
            <CloseOutlined fontSize="small" />
          </IconButton>
        </>
      }
    >
      {say(message)}
    </Alert>
  );
}
