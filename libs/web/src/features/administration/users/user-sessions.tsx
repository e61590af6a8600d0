import { Button, Typography } from '@mui/material';
import type { ReactNode } from 'react';
import { Ask } from '#client';
import type { users } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { useNotify } from '../../../base/notifications/notifier.js';
import { useServices } from '../../../base/session/context.js';
import { Failure, Loading } from '../../../base/states/states.js';
import type { TabProps } from '../../../parts/tabs/tab.js';
import { Section } from '../account/section.js';
import { SessionList } from '../account/session-list.js';
import { useAccount } from '../account/use-account.js';
import { texts } from './texts.js';

/** The ways into another user's account. */
export function UserSessions({ record: { id, username } }: TabProps<typeof users>): ReactNode {
  const t = useTexts(texts);
  const { api, controller } = useServices();
  const notify = useNotify();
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
