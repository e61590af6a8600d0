import { AccessPolicy, expandRoles, type Model, type TemporaryRole } from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { MODEL } from '../model/model-token.js';
import type { Principal } from '../session/session.js';
import { type RoleMap, StoredAccess } from './stored-access.js';
import type { UserDetails } from './user-details.js';

/** The user's temporary roles that have not lapsed. */
export const runningRoles = ({ temporaryRoles }: UserDetails): TemporaryRole[] =>
  temporaryRoles?.filter(({ until }) => Date.parse(until) > Date.now()) ?? [];

/** The one place where roles become access: each role can only raise a level, in any order. */
@Injectable()
export class PermissionElevationService {
  /** @internal */
  constructor(
    @Inject(MODEL) private readonly model: Model,
    private readonly stored: StoredAccess,
  ) {}

  /** The user's access now, from their own, temporary and included roles: those stored, unless others are given. */
  async elevate(user: UserDetails, roles?: RoleMap): Promise<Principal> {
    const known = roles ?? (await this.stored.roles());
    const own = [...(user.roles ?? []), ...runningRoles(user).map(({ role }) => role)];
    const held = expandRoles(own, known).flatMap((id) => known.get(id) ?? []);
    const { id, username } = user;
    const attributes = user.attributes ?? {};
    return {
      id,
      username,
      displayName: user.displayName ?? null,
      roles: held.map((role) => role.id),
      attributes,
      // No attribute can pose as the user's id or name.
      policy: new AccessPolicy(this.model, held, { ...attributes, id, username }),
    };
  }
}
