import { Box, Button } from '@mui/material';
import { styled } from '@mui/material/styles';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Ask } from '#client';
import { type HistoryEntry, timestamp } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useServices } from '../../base/session/context.js';
import { Empty, Failure, Loading } from '../../base/states/states.js';
import { OutsideLink } from '../fields/value-link.js';
import { headingOf, linksOf, sentencesOf, VALUE_MARK } from './history-sentences.js';
import type { TabProps } from './tab.js';
import { texts } from './texts.js';

const AT_ONCE = 50;

const Entries = styled('ol')(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    margin: 0,
    padding: 0,
    '& > li': {
      display: 'grid',
      gridTemplateColumns: '156px minmax(0, 1fr) auto',
      alignItems: 'baseline',
      gap: '0 16px',
      padding: '8px 16px',
      borderBottom: `1px solid ${palette.divider}`,
      overflowWrap: 'anywhere',
    },
    '& time, & p': { margin: 0, color: palette.text.secondary },
    '& b': { color: palette.text.primary, fontWeight: 500 },
    '& strong': { display: 'block', fontWeight: 600 },
    // A new record sets every field, which would make a long list.
    '& [data-action=create] p': { display: 'inline', '&::after': { content: '" "' } },
    '& button': { minHeight: 0, margin: '-4px 0' },
    [theme.breakpoints.down('sm')]: {
      '& > li': { gridTemplateColumns: 'minmax(0, 1fr) auto' },
      '& li > div': { gridColumn: '1 / -1', order: 1 },
    },
  };
});

function withValuesSetOff(sentence: string, links: ReadonlyMap<string, string>): ReactNode[] {
  return sentence.split(VALUE_MARK).map((part, index) => {
    if (index % 2 === 0) return part;
    const href = links.get(part);
    return <b key={index}>{href ? <OutsideLink href={href}>{part}</OutsideLink> : part}</b>;
  });
}

export default function History({ record, access, form }: TabProps): ReactNode {
  const { container } = form;
  const { api, controller } = useServices();
  const reader = { t: useTexts(texts), locale: useLocale() };
  const { t, locale } = reader;
  const notify = useNotify();
  const [shown, setShown] = useState(AT_ONCE);
  const { data, error, refetch } = useQuery({
    queryKey: [container.name, 'history', record.id],
    queryFn: ({ signal }) => api.of(container).history(record.id, { signal }),
  });
  if (!data) return error ? <Failure error={error} retry={refetch} /> : <Loading />;
  if (!data.length) return <Empty title={t('noHistory')} />;

  const when = ({ at }: HistoryEntry): string => locale.format(timestamp(), at);
  const changesOf = (entry: HistoryEntry): ReactNode[] => {
    const links = linksOf(container, entry, locale);
    return sentencesOf(container, entry, reader).map((sentence, place) => (
      <p key={place}>{withValuesSetOff(sentence, links)}</p>
    ));
  };
  const mayRestore = access === 'EDIT' && [...container.fields.keys()].some(form.canEdit);
  async function restore(entry: HistoryEntry): Promise<void> {
    const question = Ask(t('restoreAsk', { at: when(entry) }), {
      detail: t('restoreDetail'),
      yes: t('restoreThis'),
    });
    if (!(await form.confirmLeave()) || !(await controller.process(question))) return;
    await api.of(container).restore(record.id, entry.version);
    notify(t('restored'));
  }

  return (
    <div>
      <Entries>
        {data.slice(0, shown).map((entry, index) => (
          <li key={entry.version} data-action={entry.action}>
            <time dateTime={entry.at}>{when(entry)}</time>
            <div>
              <strong>{headingOf(container, entry, reader)}</strong>
              {entry.action !== 'delete' && changesOf(entry)}
            </div>
            {mayRestore && index > 0 && entry.action !== 'delete' && (
              <Button
                aria-label={t('restoreOf', { at: when(entry) })}
                onClick={() => restore(entry).catch(notify.error)}
              >
                {t('restoreThis')}
              </Button>
            )}
          </li>
        ))}
      </Entries>
      {data.length > shown && (
        <Box sx={{ p: 1 }}>
          <Button onClick={() => setShown(shown + AT_ONCE)}>{t('older')}</Button>
        </Box>
      )}
    </div>
  );
}
