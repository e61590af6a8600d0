import { Box, Link, Typography } from '@mui/material';
import { type ReactNode, useState } from 'react';
import { renderSVG } from 'uqr';
import { useTexts } from '../../../base/language/locale.js';
import { useApi } from '../../../base/session/context.js';
import { ShortForm } from './short-form.js';
import { ShownOnce } from './shown-once.js';
import { texts } from './texts.js';

const PATHS = { setUp: '', newRecoveryCodes: '/recovery-codes', turnOff: '/off' };
export type TwoStepTask = keyof typeof PATHS;

interface Answer {
  readonly secret?: string;
  readonly uri?: string;
  readonly recoveryCodes?: readonly string[];
}

interface TwoStepStepsProps {
  readonly task: TwoStepTask;
  readonly onDone: () => unknown;
  readonly onCancel?: () => void;
}

/** A change to one's own two-step sign-in: the password, then whichever steps the server's answers call for. */
export function TwoStepSteps({ task, onDone, onCancel }: TwoStepStepsProps): ReactNode {
  const t = useTexts(texts);
  const api = useApi();
  const [{ secret, uri, recoveryCodes }, setAnswer] = useState<Answer>({});
  const post =
    (path: string) =>
    async (body: object): Promise<void> => {
      const answer = await api.request<Answer>('POST', `/auth/two-step${path}`, { body });
      if (answer.uri ?? answer.recoveryCodes) setAnswer(answer);
      else await onDone();
    };

  if (recoveryCodes)
    return <ShownOnce hint={t('recoveryHint')} secret={recoveryCodes.join('\n')} onDone={onDone} />;
  if (!uri)
    return (
      <ShortForm
        inputs={[{ name: 'password', label: t('currentPassword'), autoComplete: 'current-password' }]}
        submitLabel={t(task === 'setUp' ? 'next' : task)}
        onSubmit={post(PATHS[task])}
        onCancel={onCancel}
      />
    );
  return (
    <>
      <Typography>{t('scanHint')}</Typography>
      <Box
        component="img"
        alt={t('qrCode')}
        src={`data:image/svg+xml,${encodeURIComponent(renderSVG(uri, { border: 3 }))}`}
        sx={{ width: 184, height: 184, borderRadius: '6px' }}
      />
      <Link href={uri} sx={{ fontFamily: 'monospace' }}>
        {secret?.replace(/.{4}(?=.)/g, '$& ')}
      </Link>
      <ShortForm
        inputs={[{ name: 'code', label: t('code'), autoComplete: 'one-time-code' }]}
        submitLabel={t('turnOn')}
        onSubmit={post('/confirm')}
        onCancel={onCancel}
      />
    </>
  );
}
