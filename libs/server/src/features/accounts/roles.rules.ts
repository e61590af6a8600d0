import {
  ADMIN,
  containerOf,
  expandRoles,
  grantProblem,
  type Model,
  type Phrase,
  type RecordOf,
  type Role,
  roles,
  sameValue,
  users,
} from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { conflict, invalid, recordMessages } from '../../kernel/errors/refusals.js';
import { MODEL } from '../../kernel/model/model-token.js';
import { type Change, type Rules, RulesFor } from '../../kernel/rules/rules.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { AuthState } from '../../kernel/users/auth-state.js';
import { type RoleMap, StoredAccess, toRole } from '../../kernel/users/stored-access.js';
import { describeChange } from './describe-change.js';
import { accountMessages } from './messages.js';
import { makesAdmin, Safeguards } from './safeguards.js';

const MAX_GRANTS = 1000;
const LOGGED = ['includes', 'requiresTwoStep', 'grants'];

/** Every write of a role passes through here. */
@Injectable()
@RulesFor(roles)
export class RolesRules implements Rules<typeof roles> {
  constructor(
    @Inject(MODEL) private readonly model: Model,
    private readonly state: AuthState,
    private readonly stored: StoredAccess,
    private readonly safeguards: Safeguards,
    private readonly log: SecurityLog,
  ) {}

  afterCreate(change: Change<typeof roles, undefined>): Promise<void> {
    return this.#saved(change);
  }

  afterUpdate(change: Change<typeof roles>): Promise<void> {
    return this.#saved(change);
  }

  async afterDelete({ previous }: Change<typeof roles>): Promise<void> {
    const { id } = previous;
    await this.state.lock();
    const all = await this.stored.roles();
    this.safeguards.checkRole(toRole(previous), undefined, all);
    if (id === ADMIN) throw conflict(accountMessages.builtInRole());
    const title = (await this.stored.holdersOf([id])).length
      ? containerOf(this.model, users).title
      : [...all.values()].some(({ includes }) => includes.includes(id)) &&
        containerOf(this.model, roles).title;
    if (title) throw conflict(recordMessages.referenced({ title }));
    await this.state.revise();
    await this.log.record('roleDeleted', id);
  }

  async #saved({
    record,
    previous,
  }: Change<typeof roles, RecordOf<typeof roles> | undefined>): Promise<void> {
    await this.state.lock();
    const role = toRole(record);
    const before = previous && toRole(previous);
    const all = await this.stored.roles();
    const errors = this.#problems(role, before, all);
    if (Object.keys(errors).length) throw invalid(containerOf(this.model, roles).fields, errors);
    this.safeguards.checkRole(before, role, all);
    if (before && !makesAdmin([role.id], all)) await this.#keepAnAdmin(before, all);

    await this.state.revise();
    const changes = describeChange(LOGGED, previous, record);
    if (!previous || changes.length)
      await this.log.record(previous ? 'roleChanged' : 'roleCreated', [role.id, ...changes].join('\n'));
  }

  async #keepAnAdmin(before: Role, all: RoleMap): Promise<void> {
    // In a bulk, the roles that it included may have lost ADMIN too, so any lost inclusion counts.
    const lost = before.includes.some((id) => !all.get(before.id)?.includes.includes(id));
    const asBefore = new Map(all).set(before.id, { ...before, includes: [ADMIN] });
    if (lost && (await this.safeguards.hasAdmin(asBefore))) await this.safeguards.keepAnAdmin(all);
  }

  #problems({ id, includes, grants }: Role, before: Role | undefined, all: RoleMap): Record<string, Phrase> {
    const errors: Record<string, Phrase> = {};
    const unknown = includes.find((included) => !all.has(included));
    if (unknown) errors.includes = accountMessages.unknownRole({ role: unknown.slice(0, 100) });
    else if (expandRoles(includes, all).includes(id)) errors.includes = accountMessages.cycle();
    // A grant on a container of a feature that is taken out waits, as it is, for the feature's return.
    const toCheck = grants.filter(
      (grant) => !before?.grants.some((old) => sameValue(old, grant) && !this.model.has(old.container)),
    );
    const problem =
      grants.length > MAX_GRANTS
        ? accountMessages.tooMany({ max: MAX_GRANTS })
        : toCheck.map((grant) => grantProblem(this.model, grant)).find(Boolean);
    if (problem) errors.grants = problem;
    return errors;
  }
}
