import { Box } from '@mui/material';
import { memo, type ReactNode, useCallback, useEffect, useMemo, useRef, useState } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { useRequired } from '../../base/react/required-context.js';
import { useObservable } from '../../base/react/use-observable.js';
import { useController, useMe } from '../../base/session/context.js';
import { Empty } from '../../base/states/states.js';
import { AddressContext, type SetAddress } from '../../base/views/address.js';
import { type OpenTab, TabPortContext } from '../../base/views/tab-port.js';
import { ViewContent } from '../../base/views/view-content.js';
import { ShownContext } from '../../base/views/view-context.js';
import { texts } from './texts.js';
import { useFollowAddress } from './use-follow-address.js';

/** Every open tab's view. Those behind keep their size, so that they keep their scroll positions. */
export function TabPanes(): ReactNode {
  const port = useRequired(TabPortContext);
  const tabs = useObservable(port.tabs);
  const path = useObservable(port.path);
  useFollowAddress();
  return (
    <>
      {tabs.map((tab) => (
        <TabPane key={tab.view.id} tab={tab} shown={tab.path === path} />
      ))}
      {path !== undefined && !tabs.some((tab) => tab.path === path) && <NothingHere />}
    </>
  );
}

const TabPane = memo(function TabPane({ tab, shown }: { tab: OpenTab; shown: boolean }): ReactNode {
  const port = useRequired(TabPortContext);
  const controller = useController();
  const search = useObservable(tab.search);
  const change = useCallback<SetAddress>(
    (changes, options) => port.change(tab, changes, options?.replace),
    [port, tab],
  );
  const address = useMemo(() => [new URLSearchParams(search), change] as const, [search, change]);
  const lastFocus = useRef<HTMLElement>(null);
  useEffect(() => {
    if (shown) lastFocus.current?.focus({ preventScroll: true });
  }, [shown]);
  // A tab that a reload has reopened loads nothing until it is looked at.
  const [seen, setSeen] = useState(shown);
  if (shown && !seen) setSeen(true);
  // A grant may be taken away while the tab is open.
  useMe();
  if (!seen) return null;
  return (
    <Box
      inert={!shown}
      aria-hidden={!shown || undefined}
      onFocus={({ target }) => (lastFocus.current = target)}
      style={shown ? undefined : { visibility: 'hidden', opacity: 0 }}
      sx={{ position: 'absolute', inset: 0, display: 'flex', flexDirection: 'column', overflow: 'auto' }}
    >
      <ShownContext value={shown}>
        <AddressContext value={address}>
          {controller.canProcess(tab.view.info) ? <ViewContent view={tab.view} /> : <NothingHere />}
        </AddressContext>
      </ShownContext>
    </Box>
  );
});

function NothingHere(): ReactNode {
  const t = useTexts(texts);
  return Object.keys(useMe().access).length ? (
    <Empty title={t('notFound')} hint={t('notFoundHint')} />
  ) : (
    <Empty title={t('noAccess')} hint={t('noAccessHint')} />
  );
}
