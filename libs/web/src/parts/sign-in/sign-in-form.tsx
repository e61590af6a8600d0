import { Alert, Box, Button, OutlinedInput, type OutlinedInputProps, Typography } from '@mui/material';
import { type ReactNode, type SubmitEvent, useId, useRef, useState } from 'react';
import { type ApiClient, ApiError } from '#client';
import type { Me, Phrase } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { reasonOf } from '../../base/notifications/notifier.js';
import { texts } from './texts.js';

interface SignInFormProps {
  readonly api: ApiClient;
  /** Given where only this user may go on. */
  readonly username?: string;
  readonly onSignedIn: (me: Me) => Promise<void>;
}

export function SignInForm({ api, username, onSignedIn }: SignInFormProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const password = useRef<HTMLInputElement>(null);
  const code = useRef<HTMLInputElement>(null);
  const [needsCode, setNeedsCode] = useState(false);
  const [busy, setBusy] = useState(false);
  const [problem, setProblem] = useState<Phrase>();

  async function submit(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const form = new FormData(event.currentTarget);
    const typed = (name: string): string => String(form.get(name) ?? '');
    setBusy(true);
    setProblem(undefined);
    try {
      const credentials = { username: typed('username').trim(), password: typed('password') };
      await onSignedIn(await api.login({ ...credentials, code: typed('code').trim() || undefined }));
    } catch (error) {
      const askedForCode = error instanceof ApiError && error.body.twoStep === true;
      if (askedForCode && !needsCode) setNeedsCode(true);
      else setProblem(reasonOf(error));
      (code.current ?? password.current)?.select();
    } finally {
      setBusy(false);
    }
  }

  return (
    <Box component="form" onSubmit={submit} sx={{ display: 'grid', gap: 2 }}>
      <Entry
        caption={t('username')}
        name="username"
        autoComplete="username"
        defaultValue={username}
        readOnly={username !== undefined}
        autoFocus={username === undefined}
        inputProps={{ autoCapitalize: 'none', spellCheck: false }}
      />
      <Entry
        caption={t('password')}
        name="password"
        type="password"
        autoComplete="current-password"
        autoFocus={username !== undefined}
        inputRef={password}
      />
      {needsCode && (
        <Entry
          caption={t('code')}
          help={t('codeHelp')}
          name="code"
          autoComplete="one-time-code"
          autoFocus
          inputRef={code}
        />
      )}
      {problem && <Alert severity="error">{say(problem)}</Alert>}
      <Button type="submit" variant="contained" aria-busy={busy} sx={{ height: 36, mt: 0.5 }}>
        {t('signIn')}
      </Button>
    </Box>
  );
}

function Entry({
  caption,
  help,
  ...input
}: OutlinedInputProps & { caption: string; help?: string }): ReactNode {
  const id = useId();
  return (
    <Box sx={{ display: 'grid', gap: 0.5 }}>
      <Typography component="label" htmlFor={id} sx={{ fontWeight: 500 }}>
        {caption}
      </Typography>
      <OutlinedInput
        id={id}
        required
        aria-describedby={help && `${id}-help`}
        sx={{ height: 36 }}
        {...input}
      />
      {help && (
        <Typography id={`${id}-help`} variant="caption" sx={{ color: 'text.secondary' }}>
          {help}
        </Typography>
      )}
    </Box>
  );
}
