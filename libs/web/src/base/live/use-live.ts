import { useEffect } from 'react';
import { useObservable } from '../react/use-observable.js';
import { useServices } from '../session/context.js';
import { followChanges } from './live-changes.js';

const PROBE_INTERVAL = 2000;

/** Listens for other people's writes while the page is visible: a browser has only six connections to a server. */
export function useLiveChanges(): void {
  const services = useServices();
  useEffect(() => {
    let listening: AbortController | undefined;
    const adjust = (event?: Event): void => {
      listening?.abort();
      listening = new AbortController();
      if (!document.hidden) void followChanges(services.api, services, listening.signal, event !== undefined);
    };
    adjust();
    document.addEventListener('visibilitychange', adjust);
    return () => {
      listening?.abort();
      document.removeEventListener('visibilitychange', adjust);
    };
  }, [services]);
}

/** Whether the server answers. While it does not, it is tried again and again; then all is reloaded. */
export function useConnection(): boolean {
  const { api, invalidate } = useServices();
  const reachable = useObservable(api.reachable);
  useEffect(() => api.reachable.subscribe((regained) => regained && invalidate()), [api, invalidate]);
  useEffect(() => {
    const probe = (): void => void api.send('GET', '/health').catch(() => undefined);
    const timer = reachable ? undefined : setInterval(probe, PROBE_INTERVAL);
    addEventListener('offline', probe);
    return () => {
      clearInterval(timer);
      removeEventListener('offline', probe);
    };
  }, [api, reachable]);
  return reachable;
}
