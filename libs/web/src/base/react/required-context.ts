import { type Context, use } from 'react';

/** The value of a context that `<Kontor>` provides. */
export function useRequired<T>(context: Context<T | undefined>): T {
  const value = use(context);
  if (value === undefined) throw new Error('This hook works only inside <Kontor>.');
  return value;
}
