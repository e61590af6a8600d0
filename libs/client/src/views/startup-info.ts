import type { Need } from './access.js';

/** The wish to open something, with its parameters `P`. Whatever opens may answer with an `R`. */
export interface StartupInfo<P = unknown, R = unknown> {
  readonly kind: string;
  readonly params: P;
  readonly needs?: Need;
  /** Never set: it carries the result's type for inference. */
  readonly resultType?: R;
}

/** Makes the start-up infos of one kind. Views are registered for it. */
export interface Intention<P = unknown, R = unknown> {
  (...args: never[]): StartupInfo<P, R>;
  readonly kind: string;
}

/** `const ShowRoute = defineIntention<{ day: string }, boolean>('ShowRoute', { container: orders })` */
export function defineIntention<P = void, R = void>(
  kind: string,
  needs?: Need | ((params: P) => Need),
): { (params: P): StartupInfo<P, R>; readonly kind: string } {
  const create = (params: P): StartupInfo<P, R> => ({
    kind,
    params,
    needs: typeof needs === 'function' ? needs(params) : needs,
  });
  return Object.assign(create, { kind });
}
