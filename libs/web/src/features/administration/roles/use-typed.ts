import { use, useSyncExternalStore } from 'react';
import { FormContext } from '../../../parts/forms/record-form.js';

const never = (): (() => void) => () => undefined;

/** What another field of the enclosing form holds now. In a bulk edit there is no form, and so nothing. */
export function useTyped<T>(field: string): T | undefined {
  const state = use(FormContext)?.editor.state;
  return useSyncExternalStore(
    state?.subscribe ?? never,
    () => (state?.get().shown[field] ?? undefined) as T | undefined,
  );
}
