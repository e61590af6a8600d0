import type { ReactNode } from 'react';
import { Refusal } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { useApi } from '../../../base/session/context.js';
import { ShortForm } from './short-form.js';
import { texts } from './texts.js';

export function PasswordForm({
  onDone,
  onCancel,
}: {
  onDone: () => unknown;
  onCancel?: () => void;
}): ReactNode {
  const t = useTexts(texts);
  const api = useApi();
  return (
    <ShortForm
      inputs={[
        { name: 'oldPassword', label: t('currentPassword'), autoComplete: 'current-password' },
        {
          name: 'newPassword',
          label: t('newPassword'),
          help: t('passwordHint'),
          autoComplete: 'new-password',
        },
        { name: 'again', label: t('repeatPassword'), autoComplete: 'new-password' },
      ]}
      submitLabel={t('changePassword')}
      onCancel={onCancel}
      onSubmit={async ({ again, ...body }) => {
        if (again !== body.newPassword)
          throw new Refusal(t('passwordsDiffer'), { errors: { again: t('passwordsDiffer') } });
        await api.request('POST', '/auth/password', { body });
        await onDone();
      }}
    />
  );
}
