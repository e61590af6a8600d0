import type { Me } from '#core';
import { notSignedIn } from '../errors/refusals.js';
import { findSession, type Principal, type Session } from './session.js';

/** A user whose account is in order. */
export interface Account {
  readonly principal: Principal;
  readonly pending: Me['pending'];
}

/** The sign-in or API token that a request came with. */
export interface SignIn extends Account {
  readonly id: number;
  readonly kind: 'session' | 'token';
  /** The administrator who really is signed in, while they view the application as `principal`. */
  readonly viewer?: Principal;
  /** The session-scoped providers' fields, as stored when the request began. */
  readonly state: string | null;
}

/** What sign-in adds to a session. `runAs` and `runAsSystem` carry it along. */
export interface RequestSession extends Session {
  readonly signIn?: SignIn;
  readonly address?: string;
  readonly skipsPasswordRules?: boolean;
}

export const requestSession = (): RequestSession | undefined => findSession();

export function currentSignIn(): SignIn {
  const signIn = requestSession()?.signIn;
  if (!signIn) throw notSignedIn();
  return signIn;
}

/** The answer of `/api/auth/me`. */
export function describeUser({ principal, pending, viewer }: Account & Pick<SignIn, 'viewer'>): Me {
  const { id, username, displayName, roles, attributes, policy } = principal;
  const access = pending ? {} : policy.describe();
  return { id, username, displayName, roles, attributes, access, pending, viewedBy: viewer?.username };
}
