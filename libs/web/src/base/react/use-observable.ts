import { useSyncExternalStore } from 'react';
import type { Observable } from '#client';

export const useObservable = <T>({ subscribe, get }: Observable<T>): T =>
  useSyncExternalStore(subscribe, get);
