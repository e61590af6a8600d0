import { useEffect, useEffectEvent, useRef, useState } from 'react';
import {
  createPath,
  type Location,
  NavigationType,
  useLocation,
  useNavigate,
  useNavigationType,
} from 'react-router-dom';
import { sameValue } from '#core';
import { readRecordPath } from '../../base/views/record-path.js';
import { useIsShown } from '../../base/views/view-context.js';
import type { Detour } from '../../parts/react-admin/links.js';
import { useAskToDiscard } from './unsaved-input.js';

/**
 * The address whose page the tab shows. It follows the browser's while that is one of the container's,
 * but asks before it leaves a page with unsaved input.
 */
export function usePageLocation(name: string, unsaved: ReadonlySet<symbol>): Location | undefined {
  const browser = useLocation();
  const navigation = useNavigationType();
  const navigate = useNavigate();
  const isShown = useIsShown();
  const askToDiscard = useAskToDiscard();
  const [shown, setShown] = useState<Location>();

  const arrive = useEffectEvent(async (next: Location): Promise<void> => {
    const page = readRecordPath(next.pathname);
    if (!isShown || page?.container !== name) return;
    if (shown && createPath(shown) === createPath(next)) return;
    const leaves = shown && !sameValue(page, readRecordPath(shown.pathname));
    if (!leaves || !unsaved.size || (await askToDiscard())) return setShown(next);
    await navigate(createPath(shown), { replace: navigation !== NavigationType.Pop });
  });
  useEffect(() => void arrive(browser), [browser, isShown]);
  return shown;
}

/** A redirect from a tab that is behind another, as after a slow save, waits until the user returns. */
export function useWaitingRedirect(): Detour {
  const isShown = useIsShown();
  const navigate = useNavigate();
  const waiting = useRef<Parameters<Detour>>(undefined);
  useEffect(() => {
    if (!isShown || !waiting.current) return;
    void navigate(...waiting.current);
    waiting.current = undefined;
  }, [isShown, navigate]);
  return (...redirect) => {
    if (!isShown) waiting.current = redirect;
    return !isShown;
  };
}
