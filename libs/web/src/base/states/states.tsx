import { Box, Button, CircularProgress, Fade, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { useLocale, useTexts } from '../language/locale.js';
import { reasonOf } from '../notifications/notifier.js';
import { texts } from './texts.js';

const CENTRED = {
  flex: 1,
  height: '100%',
  display: 'flex',
  flexDirection: 'column',
  alignItems: 'center',
  justifyContent: 'center',
  gap: 1,
  p: 3,
  textAlign: 'center',
} as const;

/** A spinner that appears only if the wait is long enough to notice. */
export function Loading(): ReactNode {
  const t = useTexts(texts);
  return (
    <Box sx={CENTRED}>
      <Fade in style={{ transitionDelay: '300ms' }}>
        <CircularProgress size={22} aria-label={t('loading')} />
      </Fade>
    </Box>
  );
}

interface EmptyProps {
  readonly title: string;
  /** What to do next, in words and as buttons. */
  readonly hint?: string;
  readonly children?: ReactNode;
}

export function Empty({ title, hint, children }: EmptyProps): ReactNode {
  return (
    <Box sx={CENTRED}>
      <Typography sx={{ fontWeight: 600 }}>{title}</Typography>
      {hint && <Typography sx={{ color: 'text.secondary', maxWidth: 420 }}>{hint}</Typography>}
      {children}
    </Box>
  );
}

export function Failure({ error, retry }: { error: unknown; retry?: () => unknown }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  return (
    <Box role="alert" sx={{ flex: 1, height: '100%' }}>
      <Empty title={t('failed')} hint={say(reasonOf(error))}>
        {retry && (
          <Button variant="outlined" onClick={() => retry()}>
            {t('retry')}
          </Button>
        )}
      </Empty>
    </Box>
  );
}
