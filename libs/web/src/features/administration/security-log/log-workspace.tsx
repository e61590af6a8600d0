import type { ReactNode } from 'react';
import type { RowIn } from '#client';
import { SECURITY_EVENTS, securityLog } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { detailsTab } from '../../../parts/tabs/built-in-tabs.js';
import { defineWorkspace } from '../../../workspace/definition/define-workspace.js';
import { Workspace } from '../../../workspace/screen/workspace.js';
import { texts } from './texts.js';

type Entry = { readonly record: RowIn<typeof securityLog> };

const ALARMING: readonly string[] = ['signInFailed', 'signInThrottled', 'refused', 'entriesOmitted'];
const FAILURES = [
  'badCredentials',
  'wrongPassword',
  'unknownUser',
  'wrongCode',
  'disabled',
  'locked',
  'expired',
] as const;

function EventCell({ record: { event } }: Entry): ReactNode {
  const t = useTexts(texts);
  const known = SECURITY_EVENTS.find((name) => name === event);
  return (
    <span style={ALARMING.includes(event) ? { color: 'var(--mui-palette-error-main)' } : undefined}>
      {known ? t(`event_${known}`) : event}
    </span>
  );
}

function DetailCell({ record: { event, detail } }: Entry): ReactNode {
  const t = useTexts(texts);
  const failure = event === 'signInFailed' && FAILURES.find((name) => name === detail);
  return failure
    ? t(failure === 'badCredentials' ? 'wrongPassword' : failure)
    : detail?.replaceAll('\n', ' · ');
}

const definition = defineWorkspace(securityLog, {
  sort: ['at', 'DESC'],
  recordShare: 30,
  cells: { event: EventCell, detail: DetailCell },
  tabs: [detailsTab([['at', 'event', 'username', 'address'], ['detail']])],
});

export default function LogWorkspace(): ReactNode {
  return <Workspace definition={definition} />;
}
