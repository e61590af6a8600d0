import { useCallback, useState } from 'react';
import { Observable } from '#client';
import { useObservable } from '../../base/react/use-observable.js';

/** Whether something has been asked for, and a function that asks. Other components may call it while they render. */
export function useDemand(): readonly [wanted: boolean, want: () => void] {
  const [wanted] = useState(() => new Observable(false));
  const want = useCallback(() => {
    if (!wanted.get()) queueMicrotask(() => wanted.set(true));
  }, [wanted]);
  return [useObservable(wanted), want];
}
