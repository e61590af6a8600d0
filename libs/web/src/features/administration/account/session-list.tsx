import { Box, Button, Chip, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Ask } from '#client';
import { type SessionSummary, timestamp, users } from '#core';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useNotify } from '../../../base/notifications/notifier.js';
import { useServices } from '../../../base/session/context.js';
import { texts } from './texts.js';

// Each browser also claims to be those after it.
const BROWSERS = { Edg: 'Edge', OPR: 'Opera', Firefox: 'Firefox', Chrome: 'Chrome', Safari: 'Safari' };
const SYSTEMS = {
  Windows: 'Windows',
  iPhone: 'iPhone',
  iPad: 'iPad',
  Android: 'Android',
  Mac: 'macOS',
  Linux: 'Linux',
};

function deviceOf(userAgent: string): string {
  const names = [BROWSERS, SYSTEMS].flatMap(
    (known) => Object.entries(known).find(([sign]) => userAgent.includes(sign))?.[1] ?? [],
  );
  return names.join(' · ') || userAgent || '–';
}

interface SessionListProps {
  readonly kind: 'sessions' | 'tokens';
  readonly entries: readonly SessionSummary[];
  /** Where a DELETE ends them. */
  readonly path: string;
}

/** Sign-ins or API tokens, each with a button that ends it. */
export function SessionList({ kind, entries, path }: SessionListProps): ReactNode {
  const t = useTexts(texts);
  const { format } = useLocale();
  const { api, controller, invalidate } = useServices();
  const notify = useNotify();
  const isToken = kind === 'tokens';
  const time = (instant: string): { time: string } => ({ time: format(timestamp(), instant) });

  async function end(entry?: SessionSummary): Promise<void> {
    const question = Ask(t('revokeToken', { name: entry?.name ?? '' }), { yes: t('revoke'), danger: true });
    if (isToken && !(await controller.process(question))) return;
    await api.request('DELETE', entry ? `${path}/${entry.id}` : path).finally(() => invalidate(users.name));
  }
  const facts = ({ address, createdAt, usedAt, expiresAt }: SessionSummary): unknown[] => [
    !isToken && address,
    t(isToken ? 'createdAt' : 'since', time(createdAt)),
    usedAt ? t('usedAt', time(usedAt)) : t('neverUsed'),
    isToken && expiresAt && t('untilTime', time(expiresAt)),
  ];

  if (!entries.length)
    return <Typography sx={{ color: 'text.secondary' }}>{t(isToken ? 'noTokens' : 'noSessions')}</Typography>;
  return (
    <>
      <Box
        component="ul"
        sx={{ alignSelf: 'stretch', m: 0, p: 0, border: 1, borderColor: 'divider', borderRadius: '6px' }}
      >
        {entries.map((entry) => (
          <Box
            component="li"
            key={entry.id}
            sx={{
              display: 'flex',
              alignItems: 'center',
              gap: 1,
              px: 1.5,
              py: 0.75,
              '& + &': { borderTop: 1, borderColor: 'divider' },
            }}
          >
            <Box sx={{ flex: 1, minWidth: 0 }}>
              <Typography noWrap title={entry.name}>
                {isToken ? entry.name : deviceOf(entry.name)}
              </Typography>
              <Typography sx={{ color: 'text.secondary', fontSize: 12 }}>
                {facts(entry).filter(Boolean).join(' · ')}
              </Typography>
            </Box>
            {entry.current ? (
              <Chip label={t('thisDevice')} />
            ) : (
              <Button color="error" onClick={() => end(entry).catch(notify.error)}>
                {t(isToken ? 'revoke' : 'end')}
              </Button>
            )}
          </Box>
        ))}
      </Box>
      {!isToken && entries.filter(({ current }) => !current).length > 1 && (
        <Button variant="outlined" onClick={() => end().catch(notify.error)}>
          {t(entries.some(({ current }) => current) ? 'endOthers' : 'endAll')}
        </Button>
      )}
    </>
  );
}
