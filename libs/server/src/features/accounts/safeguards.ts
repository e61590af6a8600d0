import { type AccessPolicy, ADMIN, expandRoles, type Role } from '#core';
import { Injectable } from '@nestjs/common';
import { conflict, forbidden } from '../../kernel/errors/refusals.js';
import { currentSession } from '../../kernel/session/session.js';
import { PermissionElevationService } from '../../kernel/users/permission-elevation.service.js';
import { type RoleMap, StoredAccess, type User } from '../../kernel/users/stored-access.js';
import { rolesBeyond, userBeyond } from './holdings.js';
import { accountMessages } from './messages.js';

/** The caller's access, unless it is without limit. */
function limitedCaller(): AccessPolicy | undefined {
  const { system, user } = currentSession();
  return system || user?.policy.isAdmin ? undefined : user?.policy;
}

const withIncluded = (role: Role, roles: RoleMap): Role[] => [
  role,
  ...expandRoles(role.includes, roles).flatMap((id) => roles.get(id) ?? []),
];

export const makesAdmin = (ids: readonly string[] | null, roles: RoleMap): boolean =>
  expandRoles(ids ?? [], roles).includes(ADMIN);

/** An administrator whom no date will remove. */
export const isLastingAdmin = (user: User, roles: RoleMap): boolean =>
  user.enabled && !user.locked && !user.expiresAt && makesAdmin(user.roles, roles);

/** What no change to a user or a role may do. */
@Injectable()
export class Safeguards {
  constructor(
    private readonly stored: StoredAccess,
    private readonly elevation: PermissionElevationService,
  ) {}

  /** Refuses to touch an account that holds more than the caller, or to make one. */
  async checkUser(before: User | undefined, after: User | undefined): Promise<void> {
    const caller = limitedCaller();
    if (!caller) return;
    if (before && userBeyond(caller, (await this.elevation.elevate(before)).policy))
      throw forbidden(accountMessages.holdsMore());
    const what = after && userBeyond(caller, (await this.elevation.elevate(after)).policy);
    if (what) throw forbidden(accountMessages.handsOutMore({ what }));
  }

  checkRole(before: Role | undefined, after: Role | undefined, roles: RoleMap): void {
    const caller = limitedCaller();
    if (!caller) return;
    if (before && rolesBeyond(caller, withIncluded(before, roles)))
      throw forbidden(accountMessages.holdsMore());
    const what = after && rolesBeyond(caller, withIncluded(after, roles));
    if (what) throw forbidden(accountMessages.handsOutMore({ what }));
  }

  /** Whether an administrator is left, by these roles. */
  async hasAdmin(roles: RoleMap): Promise<boolean> {
    const ids = [ADMIN, ...[...roles.keys()].filter((id) => makesAdmin([id], roles))];
    return (await this.stored.holdersOf(ids)).some((user) => isLastingAdmin(user, roles));
  }

  /** To be called after the write, under the lock, so that two administrators cannot remove each other. */
  async keepAnAdmin(roles: RoleMap): Promise<void> {
    if (!(await this.hasAdmin(roles))) throw conflict(accountMessages.lastAdmin());
  }
}
