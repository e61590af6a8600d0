import { Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Ask } from '#client';
import type { users } from '#core';
import { useDesk } from '../application/context.js';
import { useTexts } from '../language/locale.js';
import { useNotify } from '../notifications/notifier.js';
import { Failure, Loading } from '../states/states.js';
import type { TabProps } from '../tabs/tab.js';
import { Section } from './section.js';
import { SessionList } from './session-list.js';
import { texts } from './texts.js';
import { useAccount } from './use-account.js';

/** The ways into another user's account. */
export function UserSessions({ record: { id, username } }: TabProps<typeof users>): ReactNode {
  const [t, { api, controller }, notify] = [useTexts(texts), useDesk(), useNotify()];
  const path = `/access/users/${id}`;
  const { data, error, refetch } = useAccount(path);
  if (!data) return error ? <Failure error={error} retry={refetch} /> : <Loading />;

  async function turnOff(): Promise<void> {
    const question = Ask(t('turnOffFor', { username }), {
      detail: t('turnOffHint'),
      yes: t('turnOff'),
      danger: true,
    });
    if (await controller.process(question))
      await api.request('DELETE', `${path}/two-step`).then(() => refetch());
  }
  return (
    <>
      <Section title={t('sessions')}>
        <SessionList kind="sessions" entries={data.sessions} path={`${path}/sessions`} />
      </Section>
      <Section title={t('tokens')}>
        <SessionList kind="tokens" entries={data.tokens} path={`${path}/sessions`} />
      </Section>
      <Section title={t('twoStep')}>
        <Typography>
          {data.twoStep ? t('twoStepIsOn', { count: data.recoveryCodes }) : t('twoStepIsOff')}
        </Typography>
        {data.twoStep && (
          <Button variant="outlined" onClick={() => turnOff().catch(notify.error)}>
            {t('turnOff')}
          </Button>
        )}
      </Section>
    </>
  );
}
