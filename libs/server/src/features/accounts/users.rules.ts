import { containerOf, type Model, type Phrase, users } from '#core';
import { Inject, Injectable } from '@nestjs/common';
import { PasswordEncoder } from '../../kernel/credentials/password-encoder.js';
import { passwordProblem } from '../../kernel/credentials/password-rules.js';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { conflict, invalid, recordMessages } from '../../kernel/errors/refusals.js';
import { MODEL } from '../../kernel/model/model-token.js';
import { type Change, type Rules, RulesFor } from '../../kernel/rules/rules.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { currentSession } from '../../kernel/session/session.js';
import { barred } from '../../kernel/sign-in/account-cache.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { AuthState } from '../../kernel/users/auth-state.js';
import { runningRoles } from '../../kernel/users/permission-elevation.service.js';
import { StoredAccess, type User } from '../../kernel/users/stored-access.js';
import { StoredUserDetailsService } from '../../kernel/users/stored-user-details.js';
import { describeChange } from './describe-change.js';
import { accountMessages } from './messages.js';
import { isLastingAdmin, Safeguards } from './safeguards.js';

type UserChange = Change<typeof users, User | undefined>;

const MAX_ENTRIES = 200;
const LOGGED = [
  'roles',
  'temporaryRoles',
  'attributes',
  'enabled',
  'locked',
  'expiresAt',
  'mustChangePassword',
];

/** Every write of a user passes through here: by any route, in bulk, by import or by restoring a version. */
@Injectable()
@RulesFor(users)
export class UsersRules implements Rules<typeof users> {
  constructor(
    @Inject(MODEL) private readonly model: Model,
    private readonly state: AuthState,
    private readonly stored: StoredAccess,
    private readonly safeguards: Safeguards,
    private readonly passwords: StoredUserDetailsService,
    private readonly encoder: PasswordEncoder,
    private readonly sessions: SessionStore,
    private readonly twoStep: TwoStep,
    private readonly log: SecurityLog,
  ) {}

  async afterCreate(change: UserChange): Promise<void> {
    const { record } = change;
    await this.#check(change);
    await this.#storePassword(change);
    await this.#done('userCreated', record, describeChange(LOGGED, undefined, record));
  }

  async afterUpdate(change: Change<typeof users>): Promise<void> {
    const { record, previous } = change;
    await this.#check(change);
    await this.#keepAnAdmin(previous);
    if (await this.#storePassword(change)) {
      // Whoever knew the old password may have made tokens with it.
      await this.sessions.end(record.id);
      await this.log.record('passwordReset', record.username);
    }
    // Also when it is opened again: the sign-ins from before an expiry must not come back.
    if (barred(record) || barred(previous)) await this.sessions.end(record.id, { kind: 'session' });
    if (record.username !== previous.username) await this.sessions.rename(record.id, record.username);
    const changes = describeChange(['username', ...LOGGED], previous, record);
    await (changes.length ? this.#done('userChanged', record, changes) : this.state.revise());
  }

  async afterDelete({ previous }: Change<typeof users>): Promise<void> {
    await this.state.lock();
    await this.safeguards.checkUser(previous, undefined);
    await this.#keepAnAdmin(previous);
    await this.sessions.end(previous.id);
    await this.passwords.storeHash(previous.id, undefined);
    await this.twoStep.turnOff(previous.id);
    await this.#done('userDeleted', previous, []);
  }

  // The checks run after the write, where they see the record as other rules left it, and its neighbours in a bulk.
  async #check(change: UserChange): Promise<void> {
    const { record, previous } = change;
    await this.state.lock();
    await this.safeguards.checkUser(previous, record);
    const { fields, title } = containerOf(this.model, users);
    const errors = await this.#problems(change);
    if (Object.keys(errors).length) throw invalid(fields, errors);
    if ((await this.stored.usersNamed(record.username)).some(({ id }) => id !== record.id))
      throw conflict(recordMessages.duplicate({ title, fields: fields.get('username')?.label ?? '' }), {
        username: recordMessages.taken(),
      });
  }

  async #problems({ record, previous, secrets: { password } }: UserChange): Promise<Record<string, Phrase>> {
    const errors: Record<string, Phrase> = {};
    const known = await this.stored.roles();
    const named = { roles: record.roles ?? [], temporaryRoles: runningRoles(record).map(({ role }) => role) };
    for (const [field, ids] of Object.entries(named)) {
      const role = ids.find((id) => !known.has(id));
      if (role) errors[field] = accountMessages.unknownRole({ role: role.slice(0, 100) });
    }
    for (const field of ['roles', 'temporaryRoles', 'attributes'] as const)
      if (Object.keys(record[field] ?? {}).length > MAX_ENTRIES)
        errors[field] = accountMessages.tooMany({ max: MAX_ENTRIES });
    if (/^\s|\s$|[\p{Cc}\p{Cf}]/u.test(record.username)) errors.username = accountMessages.spaces();

    const { system, user } = currentSession();
    const isOwn = !system && previous && user?.id === record.id;
    const problem =
      password && (isOwn ? accountMessages.ownPassword() : await passwordProblem(password, record.username));
    if (problem) errors.password = problem;
    return errors;
  }

  async #keepAnAdmin(previous: User): Promise<void> {
    const roles = await this.stored.roles();
    if (isLastingAdmin(previous, roles)) await this.safeguards.keepAnAdmin(roles);
  }

  async #storePassword({ record, secrets: { password } }: UserChange): Promise<boolean> {
    if (password) await this.passwords.storeHash(record.id, await this.encoder.encode(password));
    return Boolean(password);
  }

  async #done(
    event: 'userCreated' | 'userChanged' | 'userDeleted',
    user: User,
    changes: string[],
  ): Promise<void> {
    await this.state.revise();
    await this.log.record(event, [user.username, ...changes].join('\n'));
  }
}
