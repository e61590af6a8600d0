import { type RefObject, useEffect, useEffectEvent } from 'react';
import { useObservable } from '../../base/react/use-observable.js';
import { type FocusWish, useOpenForm } from './record-form.js';

/** The inputs that can be typed in, in the order of the page. */
export const inputsIn = (root: HTMLElement): HTMLElement[] =>
  [...root.querySelectorAll<HTMLElement>(':is(input, textarea, select):not([readonly], :disabled)')].filter(
    (input) => input.checkVisibility({ visibilityProperty: true }),
  );

/** Takes the focus when the form wants it here: into an element's inputs, or by a function that says whether it did. */
export function useFocusWish(target: RefObject<HTMLElement | null> | ((wish: FocusWish) => boolean)): void {
  const { focusWish, loading } = useOpenForm();
  const wish = useObservable(focusWish);
  const grant = useEffectEvent((wanted: FocusWish): boolean => {
    if (typeof target === 'function') return target(wanted);
    const root = target.current;
    // In a field of several inputs, the one at fault comes before the first.
    const faulty = root?.querySelector<HTMLElement>(
      ':is(input, textarea, select, [role=combobox]):is([aria-invalid=true], [data-faulty]:not(:has([aria-invalid=true])) *)',
    );
    const input = wanted === 'error' ? faulty : root && (inputsIn(root)[0] ?? root.querySelector('input'));
    input?.focus();
    return Boolean(input);
  });
  useEffect(() => {
    // An outer part gets its turn after the inner ones, and only if none of them took the focus.
    if (wish && !loading && focusWish.get() && grant(wish)) focusWish.set(undefined);
  }, [wish, loading, focusWish]);
}
