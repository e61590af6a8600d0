import type { ContainerModel, Model } from '../container/model.js';
import type { Values } from '../fields/field.js';
import { ALWAYS } from '../filter/condition.js';
import type { Visibility } from '../filter/path.js';
import { activateGrant, type ActiveGrant, childGrant } from './active-grant.js';
import { ContainerAccess, type ContainerRights } from './container-access.js';
import { ADMIN, type Role } from './grant.js';
import type { Level } from './level.js';

/** All that one user may do. It is immutable, so it can be kept until a role or the user changes. */
export class AccessPolicy {
  readonly #containers = new Map<ContainerModel, ContainerAccess>();

  /**
   * @param roles the user's roles with all that they include
   * @param user the attributes that row rules read
   */
  constructor(
    readonly model: Model,
    readonly roles: readonly Role[],
    readonly user: Readonly<Values>,
  ) {}

  /** EDIT everywhere: the access of `ADMIN` and of the system. */
  static unrestricted(model: Model): AccessPolicy {
    return new AccessPolicy(model, [{ id: ADMIN, name: ADMIN, includes: [], grants: [] }], {});
  }

  get isAdmin(): boolean {
    return this.roles.some(({ id }) => id === ADMIN);
  }

  of(container: ContainerModel): ContainerAccess {
    const access =
      this.#containers.get(container) ?? new ContainerAccess(container, this.#grantsOn(container));
    this.#containers.set(container, access);
    return access;
  }

  /** Whether a field is shown on any row. */
  readonly canSee: Visibility = (container, field) => {
    const { most } = this.of(container);
    return (field === container.id ? most.level : most.fields[field.name]) !== 'HIDE';
  };

  /** The rights on each container that is not hidden. A hidden part is not even named. */
  describe(): Record<string, ContainerRights> {
    const shown = (parts: Readonly<Record<string, Level>>): Record<string, Level> =>
      Object.fromEntries(Object.entries(parts).filter(([, level]) => level !== 'HIDE'));
    const rights: Record<string, ContainerRights> = {};
    for (const container of this.model.values()) {
      const { level, fields, tabs, actions } = this.of(container).most;
      if (level !== 'HIDE')
        rights[container.name] = { level, fields: shown(fields), tabs: shown(tabs), actions: shown(actions) };
    }
    return rights;
  }

  #grantsOn(container: ContainerModel): ActiveGrant[] {
    if (container.owner)
      return this.of(container.owner.container).grants.flatMap((grant) => childGrant(grant, container) ?? []);
    if (this.isAdmin)
      return [
        { role: ADMIN, level: 'EDIT', rows: ALWAYS, source: { container: container.name, level: 'EDIT' } },
      ];
    return this.roles.flatMap((role) =>
      role.grants
        .filter((grant) => grant.container === container.name)
        .flatMap((grant) => activateGrant(this.model, role.id, grant, this.user) ?? []),
    );
  }
}
