import { Box, Button, Chip, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { type AccountSummary, text, timestamp, type Values } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { useNotify } from '../../../base/notifications/notifier.js';
import { useMe, useServices } from '../../../base/session/context.js';
import { Failure, Loading } from '../../../base/states/states.js';
import { FieldsDialog } from '../../../parts/forms/fields-dialog.js';
import { describeAttributes } from '../roles/attributes.js';
import { PasswordForm } from './password-form.js';
import { Section } from './section.js';
import { SessionList } from './session-list.js';
import { ShownOnce } from './shown-once.js';
import { texts } from './texts.js';
import { TwoStepSteps, type TwoStepTask } from './two-step-steps.js';
import { useAccount } from './use-account.js';

function Settings({ account, reload }: { account: AccountSummary; reload: () => unknown }): ReactNode {
  const t = useTexts(texts);
  const { api, refreshMe } = useServices();
  const notify = useNotify();
  const [task, setTask] = useState<TwoStepTask | 'changePassword' | 'newToken'>();
  const [token, setToken] = useState<string>();
  const cancel = (): void => setTask(undefined);
  const done = async (): Promise<void> => {
    await reload();
    cancel();
    if (task === 'changePassword') notify(t('passwordWasChanged'));
    // Turning two-step off may leave a role's demand unmet.
    await refreshMe();
  };
  const start = (next: NonNullable<typeof task>): ReactNode => (
    <Button key={next} variant="outlined" onClick={() => setTask(next)}>
      {t(next)}
    </Button>
  );
  const createToken = async (body: Values): Promise<void> => {
    setToken((await api.request<{ token: string }>('POST', '/auth/tokens', { body })).token);
    await reload();
  };
  return (
    <>
      <Section title={t('password')} hint={t('passwordSectionHint')}>
        {task === 'changePassword' ? (
          <PasswordForm onDone={done} onCancel={cancel} />
        ) : (
          start('changePassword')
        )}
      </Section>
      <Section title={t('twoStep')} hint={t('twoStepHint')}>
        {task && task !== 'changePassword' && task !== 'newToken' ? (
          <TwoStepSteps task={task} onDone={done} onCancel={cancel} />
        ) : (
          <>
            <Typography>
              {account.twoStep ? t('twoStepIsOn', { count: account.recoveryCodes }) : t('twoStepIsOff')}
            </Typography>
            <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1 }}>
              {account.twoStep ? [start('newRecoveryCodes'), start('turnOff')] : start('setUp')}
            </Box>
          </>
        )}
      </Section>
      <Section title={t('sessions')} hint={t('sessionsHint')}>
        <SessionList kind="sessions" entries={account.sessions} path="/auth/sessions" />
      </Section>
      <Section title={t('tokens')} hint={t('tokensHint')}>
        <SessionList kind="tokens" entries={account.tokens} path="/auth/tokens" />
        {token ? (
          <ShownOnce hint={t('tokenHint')} secret={token} onDone={() => setToken(undefined)} />
        ) : (
          start('newToken')
        )}
      </Section>
      {task === 'newToken' && (
        <FieldsDialog
          title={t('newToken')}
          submitLabel={t('create')}
          fields={[
            { ...text({ required: true, max: 100 }), name: 'name', label: t('tokenName') },
            { ...timestamp(), name: 'expiresAt', label: t('until'), help: t('noEnd') },
          ]}
          onSubmit={createToken}
          onClose={cancel}
        />
      )}
    </>
  );
}

function OwnSettings(): ReactNode {
  const { data, error, refetch } = useAccount('/auth/account');
  if (data) return <Settings account={data} reload={refetch} />;
  return error ? <Failure error={error} retry={refetch} /> : <Loading />;
}

export default function MyAccount(): ReactNode {
  const t = useTexts(texts);
  const { username, displayName, roles, attributes, viewedBy } = useMe();
  return (
    <Box sx={{ flex: 1, overflow: 'auto', px: { xs: 2, sm: 4 }, py: 3, bgcolor: 'background.paper' }}>
      <Box sx={{ mb: 3 }}>
        <Typography variant="h1">{displayName ?? username}</Typography>
        {displayName && <Typography sx={{ color: 'text.secondary' }}>{username}</Typography>}
      </Box>
      <Section title={t('roles')} hint={t('rolesHint')}>
        <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 0.5 }}>
          {roles.length ? roles.map((role) => <Chip key={role} label={role} />) : t('noRoles')}
        </Box>
        <Typography sx={{ color: 'text.secondary' }}>{describeAttributes(attributes)}</Typography>
      </Section>
      {!viewedBy && <OwnSettings />}
    </Box>
  );
}
