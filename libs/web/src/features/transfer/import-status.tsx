import { Alert, Box, Button, LinearProgress, Typography } from '@mui/material';
import type { ReactElement } from 'react';
import {
  type ContainerModel,
  IMPORT_LIMITS,
  type ImportQuestion,
  type ImportReport,
  numberFormat,
} from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { Translator } from '../../base/language/texts.js';
import { useApi } from '../../base/session/context.js';
import { texts } from './texts.js';
import { useDownload } from './use-download.js';
import type { Import } from './use-import.js';

/** "3 new · 2 changed" */
export function countsOf(
  { created, updated, unchanged }: ImportReport,
  t: Translator<typeof texts.en>,
): string {
  const counts = [
    ['created', created],
    ['changed', updated - unchanged],
    ['unchanged', unchanged],
  ] as const;
  return counts.flatMap(([name, count]) => (count ? t(name, { count }) : [])).join(' · ');
}

function Progress({ running, progress }: Import): ReactElement {
  const t = useTexts(texts);
  const { locale } = useLocale();
  const { done = 0, total } = progress ?? {};
  const text = total
    ? t(running === 'import' ? 'saving' : 'checking', {
        done: numberFormat(locale, {}).format(done),
        count: total,
      })
    : progress
      ? t('reading', { count: done })
      : t('uploading');
  return (
    <Box sx={{ minHeight: 44, display: 'grid', alignContent: 'center', gap: 0.75 }}>
      <Typography color="textSecondary">{text}</Typography>
      <LinearProgress
        aria-label={text}
        {...(total && { variant: 'determinate', value: (100 * done) / total })}
      />
    </Box>
  );
}

function Question({ question, change }: { question: ImportQuestion } & Pick<Import, 'change'>): ReactElement {
  const t = useTexts(texts);
  const { locale } = useLocale();
  const { option, text, choices } = question;
  function caption(value: string, example: string): string {
    if (option === 'dateOrder')
      return new Date(example.slice(0, 10)).toLocaleDateString(locale, {
        dateStyle: 'long',
        timeZone: 'UTC',
      });
    if (option === 'decimal')
      return numberFormat(locale, { useGrouping: false, maximumFractionDigits: 20 }).format(
        example as `${number}`,
      );
    return `${value}: ${example}`;
  }
  return (
    <Alert severity="warning">
      {text} {t('which')}
      <Box sx={{ display: 'flex', flexWrap: 'wrap', gap: 1, mt: 1 }}>
        {choices.map(({ value, example }) => (
          <Button key={value} variant="outlined" color="inherit" onClick={() => change({ [option]: value })}>
            {caption(value, example)}
          </Button>
        ))}
      </Box>
    </Alert>
  );
}

/** Where the import stands, and what the user can do about it. */
export function ImportStatus({
  container,
  ...state
}: Import & { container: ContainerModel }): ReactElement | null {
  const t = useTexts(texts);
  const api = useApi();
  const download = useDownload();
  const { file, options, preview, running, report, failure, change } = state;
  if (running) return <Progress {...state} />;
  if (failure?.question) return <Question question={failure.question} change={change} />;
  if (failure) return <Alert severity="error">{failure.message}</Alert>;
  if (!file) return null;
  if (!report) return <Alert severity="info">{t('unchecked')}</Alert>;

  const { refused, created, updated, ignoredColumns, sample } = report;
  const leftOut = ignoredColumns.length > 0 && t('leftOut', { columns: ignoredColumns.join(', ') });
  const notes = [
    refused >= IMPORT_LIMITS.refusedRows && t('stopped'),
    leftOut,
    sample.length < (refused || created + updated) && t('firstRows', { count: sample.length }),
  ]
    .filter(Boolean)
    .join(' ');
  if (!refused && !(created + updated)) return <Alert severity="info">{t('noRows')}</Alert>;
  if (!refused)
    return (
      <Alert severity={leftOut ? 'warning' : 'success'}>
        <b>{t('ready')}</b> {countsOf(report, t)}. {notes}
      </Alert>
    );

  const name = `${file.name.replace(/\.\w+$/, '')} (${refused}).${preview?.format}`;
  const query = { ...options, container: container.name };
  return (
    <Alert
      severity="error"
      sx={{
        '& .MuiAlert-message': { flex: 1, display: 'flex', flexWrap: 'wrap', alignItems: 'center', gap: 1 },
      }}
    >
      <Box sx={{ flex: '1 1 260px' }}>
        <b>{t('refused', { count: refused })}</b> {t('refusedHint')} {notes}
      </Box>
      <Button
        variant="outlined"
        color="inherit"
        loading={download.pending !== undefined}
        onClick={() => void download.start(name, api.send('POST', '/import/refused', { body: file, query }))}
      >
        {t('downloadRefused')}
      </Button>
    </Alert>
  );
}
