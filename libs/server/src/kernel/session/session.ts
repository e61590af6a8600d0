import { AsyncLocalStorage } from 'node:async_hooks';
import {
  type AccessPolicy,
  ENGLISH,
  type Id,
  type Language,
  type Phrase,
  translate,
  type Values,
} from '#core';

/** A user with their access worked out. It is immutable, and is replaced when a role or the user changes. */
export interface Principal {
  readonly id: Id;
  readonly username: string;
  readonly displayName: string | null;
  /** The ids of all the roles that hold now: own, temporary and included. */
  readonly roles: readonly string[];
  readonly attributes: Readonly<Values>;
  /** @internal Its `user` holds the attributes with `id` and `username`. */
  readonly policy: AccessPolicy;
}

/** Who is acting, and how they read. */
export interface Session {
  /** Absent before sign-in, and in a job of the system. */
  readonly user: Principal | undefined;
  /** Access rules are off. History still credits `user`. */
  readonly system: boolean;
  readonly language: Language;
  readonly timeZone: string;
  /** For an answer that stays open: the user as they are now, or nothing once the sign-in has ended or their access has changed. */
  readonly refresh?: () => Promise<Principal | undefined>;
}

const storage = new AsyncLocalStorage<Session>();
const OUTSIDE_A_REQUEST: Session = { user: undefined, system: false, language: ENGLISH, timeZone: 'UTC' };

export const findSession = (): Session | undefined => storage.getStore();

export function currentSession(): Session {
  const session = storage.getStore();
  if (!session)
    throw new Error(
      'There is no session here. Outside a request, say who acts with runAsSystem(…) or runAs(user, …).',
    );
  return session;
}

/** A phrase in the language of whoever is acting. */
export const say = (phrase: Phrase): string => translate(phrase, findSession()?.language ?? ENGLISH);

export function runInSession<T>(session: Session, work: () => T): T {
  return storage.run(session, work);
}

/** Runs `work` free of access rules and frozen states. Inside a request, history still credits the signed-in user. */
export function runAsSystem<T>(work: () => T): T {
  return storage.run({ ...(findSession() ?? OUTSIDE_A_REQUEST), system: true }, work);
}

/** Runs `work` with exactly that user's access. */
export function runAs<T>(user: Principal, work: () => T): T {
  return storage.run({ ...(findSession() ?? OUTSIDE_A_REQUEST), user, system: false }, work);
}
