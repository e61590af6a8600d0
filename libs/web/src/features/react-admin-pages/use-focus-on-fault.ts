import { useEffect, useEffectEvent, useState } from 'react';
import { useFormContext, type UseFormReturn } from 'react-hook-form';
import { useIsShown } from '../../base/views/view-context.js';

/** After a refused save, goes to the first marked input, which on a long form may be out of sight. */
export function useFocusOnFault(): void {
  const isShown = useIsShown();
  const subscribe = (useFormContext() as UseFormReturn | null)?.subscribe;
  const [saves, setSaves] = useState(0);
  useEffect(
    () =>
      subscribe?.({ formState: { errors: true }, callback: ({ submitCount = 0 }) => setSaves(submitCount) }),
    [subscribe],
  );
  const focus = useEffectEvent(() => {
    const marked = [...document.querySelectorAll<HTMLElement>('form [aria-invalid=true]')];
    if (isShown) marked.find((input) => input.checkVisibility())?.focus();
  });
  useEffect(() => {
    if (saves) focus();
  }, [saves]);
}
