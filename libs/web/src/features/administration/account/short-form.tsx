import { Alert, Box, Button, OutlinedInput } from '@mui/material';
import { type ReactNode, type SyntheticEvent, useState } from 'react';
import { useLocale, useTexts } from '../../../base/language/locale.js';
import { useMe } from '../../../base/session/context.js';
import { Labelled } from '../../../parts/fields/labelled.js';
import { errorsOf } from '../../../parts/forms/form-errors.js';
import type { FormErrors } from '../../../parts/forms/form-options.js';
import { texts } from './texts.js';

interface ShortFormProps<Name extends string> {
  readonly inputs: readonly {
    readonly name: Name;
    readonly label: string;
    readonly help?: string;
    readonly autoComplete: 'current-password' | 'new-password' | 'one-time-code';
  }[];
  readonly submitLabel: string;
  /** What it throws is shown at its input. */
  readonly onSubmit: (values: Record<Name, string>) => Promise<unknown>;
  readonly onCancel?: () => void;
}

/** Asks for passwords or a code, in the way that password managers understand. */
export function ShortForm<Name extends string>({
  inputs,
  submitLabel,
  onSubmit,
  onCancel,
}: ShortFormProps<Name>): ReactNode {
  const t = useTexts(texts);
  const locale = useLocale();
  const { username } = useMe();
  const [found, setFound] = useState<FormErrors>({ errors: {} });
  const [busy, setBusy] = useState(false);

  async function submit(event: SyntheticEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (busy) return;
    const form = event.currentTarget;
    setBusy(true);
    try {
      await onSubmit(Object.fromEntries(new FormData(form)) as Record<Name, string>);
    } catch (error) {
      const refusal = errorsOf(error, locale);
      setFound(refusal);
      form.querySelector<HTMLInputElement>(`[name="${Object.keys(refusal.errors)[0]}"]`)?.select();
    }
    setBusy(false);
  }
  return (
    <Box component="form" onSubmit={submit} sx={{ display: 'grid', gap: 1.25, width: '100%', maxWidth: 360 }}>
      <input hidden readOnly autoComplete="username" value={username} />
      {found.message && !Object.keys(found.errors).length && <Alert severity="error">{found.message}</Alert>}
      {inputs.map(({ name, label, help, autoComplete }, index) => (
        <Labelled key={name} label={label} help={help} error={found.errors[name]}>
          {({ id, describedBy, invalid }) => (
            <OutlinedInput
              id={id}
              name={name}
              autoComplete={autoComplete}
              required
              fullWidth
              autoFocus={index === 0}
              error={invalid}
              aria-describedby={describedBy}
              type={autoComplete === 'one-time-code' ? undefined : 'password'}
              inputProps={autoComplete === 'one-time-code' ? { inputMode: 'numeric' } : undefined}
            />
          )}
        </Labelled>
      ))}
      <Box sx={{ display: 'flex', gap: 1, mt: 0.5 }}>
        <Button type="submit" variant="contained" aria-busy={busy}>
          {submitLabel}
        </Button>
        {onCancel && (
          <Button color="secondary" onClick={onCancel}>
            {t('cancel')}
          </Button>
        )}
      </Box>
    </Box>
  );
}
