import { Box } from '@mui/material';
import type { ReactNode } from 'react';
import { fieldAt } from '#client';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { reasonOf } from '../../base/notifications/notifier.js';
import { sayProblems } from './form-errors.js';
import { useFormState, useOpenForm } from './record-form.js';
import { texts } from './texts.js';

const MOST_NAMED = 3;

export function Notice({ tone, children }: { tone: 'error' | 'warning'; children: ReactNode }): ReactNode {
  const background = `color-mix(in srgb, var(--mui-palette-${tone}-main) 9%, transparent)`;
  return (
    <Box
      role="alert"
      sx={{
        flex: 'none',
        px: 'var(--inset, 16px)',
        py: 0.75,
        color: `${tone}.main`,
        background,
        overflowWrap: 'anywhere',
      }}
    >
      {children}
    </Box>
  );
}

/** Why the form is not saved. It names the fields too, since one may be on another tab, or on none. */
export function FormNotice(): ReactNode {
  const { container, failure, dirty, draftRefused } = useOpenForm();
  const locale = useLocale();
  const { say } = locale;
  const t = useTexts(texts);
  const state = useFormState((whole) => whole);
  const { attempt, record, base, phase, preview } = state;
  const { message, errors } = sayProblems(state, locale);

  const nameOf = (path: string): string => {
    const [name = '', index, field] = path.split('.');
    const label = say(fieldAt(container, name)?.label ?? name);
    if (index === undefined) return label;
    const line = t('line', { children: label, row: Number(index) + 1 });
    return field ? `${line}, ${say(fieldAt(container, `${name}.${field}`)?.label ?? field)}` : line;
  };
  const faults = Object.entries(attempt ? errors : {}).filter(([, error]) => error !== message);
  const named = faults.slice(0, MOST_NAMED).map(([path, error]) => `${nameOf(path)}: ${error}`);
  if (faults.length > MOST_NAMED) named.push(t('moreErrors', { count: faults.length - MOST_NAMED }));

  if (message || named.length)
    return (
      <Notice tone="error">
        <strong>{message ?? t('notSaved')}</strong> {named.join(' · ')}
      </Notice>
    );
  if (failure) return <Notice tone="warning">{say(reasonOf(failure))}</Notice>;
  const overtaken = record && record.version !== base.version && phase !== 'saving' && !preview;
  if (overtaken) return <Notice tone="warning">{t('overtaken')}</Notice>;
  return dirty && draftRefused && <Notice tone="warning">{t('noDraft')}</Notice>;
}
