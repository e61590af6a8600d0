import { Injectable } from '@nestjs/common';
import { notSignedIn } from '../errors/refusals.js';
import { currentSession, findSession, type Principal } from '../session/session.js';
import { AccountCache } from './account-cache.js';

/** Who is signed in, readable from any provider. */
@Injectable()
export class SecurityContext {
  /** @internal */
  constructor(private readonly accounts: AccountCache) {}

  /** The acting user. Without one it answers 401, and outside a session it throws. */
  get user(): Principal {
    const { user } = currentSession();
    if (!user) throw notSignedIn();
    return user;
  }

  /** Whether anyone is acting: false for a stranger on a public route, and in a job of the system. */
  get isSignedIn(): boolean {
    return findSession()?.user !== undefined;
  }

  /** Whether the acting user holds the role: as their own, for a time, or through another. */
  hasRole(role: string): boolean {
    return findSession()?.user?.roles.includes(role) ?? false;
  }

  /** A user with their present access, for `runAs`. */
  async load(username: string): Promise<Principal> {
    const account = await this.accounts.find(username);
    if (!account)
      throw new Error(`There is no user "${username}", or the account is disabled, locked or expired.`);
    return account.principal;
  }
}
