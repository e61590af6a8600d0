import { Box } from '@mui/material';
import { memo, type ReactNode, useCallback, useEffect, useMemo, useRef } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router-dom';
import { useController, useDesk, useMe } from '../application/context.js';
import { useRequired } from '../application/required-context.js';
import { useObservable } from '../application/use-observable.js';
import { useTexts } from '../language/locale.js';
import { useNotify } from '../notifications/notifier.js';
import { Empty } from '../states/states.js';
import { AddressContext, type SetAddress } from '../views/address.js';
import { type OpenTab, OWN_ENTRY, TabPortContext } from '../views/tab-port.js';
import { ViewContent } from '../views/view-content.js';
import { ShownContext } from '../views/view-context.js';
import { texts } from './texts.js';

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

function useFollowAddress(): void {
  const port = useRequired(TabPortContext);
  const { controller, modules } = useDesk();
  const notify = useNotify();
  const location = useLocation();
  const navigation = useNavigationType();
  useEffect(() => {
    const isOwn = location.state === OWN_ENTRY && navigation !== NavigationType.Pop;
    if (isOwn && port.tabs.get().length) return;
    const views = modules.flatMap((module) => module.views ?? []);
    port.follow(location.pathname, location.search, views, controller).catch(notify.error);
  }, [location, navigation, port, modules, controller, notify]);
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
  // A grant may be taken away while the tab is open.
  useMe();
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
