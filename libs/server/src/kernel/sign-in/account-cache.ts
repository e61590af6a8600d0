import type { Explanation } from '#core';
import { Injectable } from '@nestjs/common';
import { TwoStep } from '../credentials/two-step.js';
import { Database } from '../database/database.js';
import type { Account } from '../session/request-session.js';
import { runAsSystem } from '../session/session.js';
import { AuthState } from '../users/auth-state.js';
import { PermissionElevationService, runningRoles } from '../users/permission-elevation.service.js';
import { type RoleMap, StoredAccess } from '../users/stored-access.js';
import { StoredUserDetailsService } from '../users/stored-user-details.js';
import { type UserDetails, UserDetailsService } from '../users/user-details.js';

const MAX_ACCOUNTS = 5000;
const DAY = 86_400_000;

interface Snapshot {
  readonly revision: string;
  readonly roles: RoleMap;
  readonly accounts: Map<string, { readonly account: Account; readonly until: number }>;
}

/** Why a user cannot sign in, if they cannot. */
export function barred({ enabled = true, locked, expiresAt }: UserDetails): Explanation['barred'] {
  if (!enabled) return 'disabled';
  if (locked) return 'locked';
  return expiresAt && !(Date.parse(expiresAt) > Date.now()) ? 'expired' : undefined;
}

/** Users with their access worked out, kept until any user or role changes, or until time changes it. */
@Injectable()
export class AccountCache {
  #snapshot: Snapshot | undefined;

  constructor(
    private readonly database: Database,
    private readonly state: AuthState,
    private readonly stored: StoredAccess,
    private readonly users: UserDetailsService,
    private readonly elevation: PermissionElevationService,
    private readonly twoStep: TwoStep,
  ) {}

  /** The account, unless there is none or it is barred. `revision` must have been read for this very request. */
  async find(username: string, revision?: string): Promise<Account | undefined> {
    revision ??= await this.state.revision();
    // What a transaction sees may never be committed.
    const shared = !this.database.inTransaction;
    let snapshot = shared ? this.#snapshot : undefined;
    if (snapshot?.revision !== revision) {
      snapshot = { revision, roles: await this.stored.roles(), accounts: new Map() };
      if (shared) this.#snapshot = snapshot;
    }
    const kept = snapshot.accounts.get(username);
    return kept && kept.until > Date.now() ? kept.account : this.#load(username, snapshot);
  }

  async #load(username: string, { roles, accounts }: Snapshot): Promise<Account | undefined> {
    const user = await runAsSystem(() => this.users.loadUserByUsername(username));
    if (!user) return undefined;
    const ends = [...runningRoles(user).map(({ until }) => until), user.expiresAt];
    // A row rule may name a period, such as this month, which moves at midnight in UTC.
    const midnight = (Math.floor(Date.now() / DAY) + 1) * DAY;
    const until = Math.min(midnight, ...ends.map((end) => (end ? Date.parse(end) : Infinity)));
    if (barred(user)) return undefined;

    const principal = await this.elevation.elevate(user, roles);
    const mustEnrol =
      principal.policy.roles.some((role) => role.requiresTwoStep) && !(await this.twoStep.isOn(user.id));
    const account: Account = {
      principal,
      pending: user.mustChangePassword ? 'changePassword' : mustEnrol ? 'enrolTwoStep' : undefined,
    };
    // The revision knows nothing of changes in another source of users.
    if (this.users.constructor === StoredUserDetailsService) {
      if (accounts.size >= MAX_ACCOUNTS) accounts.clear();
      accounts.set(username, { account, until });
    }
    return account;
  }
}
