import { useCallback, useEffect } from 'react';
import { NavigationType, useLocation, useNavigationType } from 'react-router-dom';
import { useNotify } from '../../base/notifications/notifier.js';
import { withStorage } from '../../base/preferences/browser-storage.js';
import { useRequired } from '../../base/react/required-context.js';
import { useMe, useServices } from '../../base/session/context.js';
import { OWN_ENTRY, TabPortContext } from '../../base/views/tab-port.js';

const TABS_KEY = 'kontor.tabs';

/** The tabs that this user had open before a reload. They are read once, so nobody else can find them. */
function takeTabs(username: string): [path: string, search: string][] {
  const taken = withStorage(() => {
    const kept = JSON.parse(sessionStorage.getItem(TABS_KEY) ?? '{}') as Record<string, [string, string][]>;
    sessionStorage.removeItem(TABS_KEY);
    return new Map(Object.entries(kept)).get(username);
  });
  return taken ?? [];
}

/** Keeps the open tabs in step with the browser's address, and across a reload. */
export function useFollowAddress(): void {
  const port = useRequired(TabPortContext);
  const { controller, modules } = useServices();
  const { username } = useMe();
  const notify = useNotify();
  const location = useLocation();
  const navigation = useNavigationType();
  const follow = useCallback(
    (path: string, search: string, behind = false): void => {
      const views = modules.flatMap((module) => module.views ?? []);
      port.follow(path, search, views, controller, behind).catch(notify.error);
    },
    [port, modules, controller, notify],
  );

  useEffect(() => {
    for (const [path, search] of takeTabs(username)) follow(path, search, true);
    const keep = (): void => {
      const tabs = port.tabs.get().map(({ path, page, search }) => [path + page.get(), search.get()]);
      withStorage(() => sessionStorage.setItem(TABS_KEY, JSON.stringify({ [username]: tabs })));
    };
    addEventListener('pagehide', keep);
    return () => removeEventListener('pagehide', keep);
  }, [port, follow, username]);

  useEffect(() => {
    const isOwn = location.state === OWN_ENTRY && navigation !== NavigationType.Pop;
    if (!isOwn || port.path.get() === undefined) follow(location.pathname, location.search);
  }, [location, navigation, port, follow]);
}
