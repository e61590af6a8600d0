import { randomBytes } from 'node:crypto';
import { ADMIN, expandRoles, Refusal, type Role, roles, translate, users } from '#core';
import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleInit } from '@nestjs/common';
import { withoutPasswordRules } from '../../kernel/credentials/password-rules.js';
import { StartupError } from '../../kernel/errors/startup-error.js';
import { type KontorOptions, OPTIONS } from '../../kernel/features/options.js';
import { InjectSessionRepository, SessionRepository } from '../../kernel/records/session-repository.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { AuthState } from '../../kernel/users/auth-state.js';
import { StoredAccess } from '../../kernel/users/stored-access.js';

const ADMINISTRATOR: Role = { id: ADMIN, name: 'Administrator', includes: [], grants: [] };

export const randomPassword = (): string => randomBytes(15).toString('base64url');

/** Gives a database its default roles and its first administrator. */
@Injectable()
export class FirstStart implements OnModuleInit, OnApplicationBootstrap {
  constructor(
    @Inject(OPTIONS) private readonly options: KontorOptions,
    @InjectSessionRepository(users) private readonly userRecords: SessionRepository<typeof users>,
    @InjectSessionRepository(roles) private readonly roleRecords: SessionRepository<typeof roles>,
    private readonly state: AuthState,
    private readonly stored: StoredAccess,
  ) {}

  /** Each role is made once: what an administrator changed or deleted stays so. */
  onModuleInit(): Promise<void> {
    const declared = new Map([ADMINISTRATOR, ...(this.options.roles ?? [])].map((role) => [role.id, role]));
    const size = ({ id }: Role): number => expandRoles([id], declared).length;
    return this.#alone(async () => {
      const present = new Set((await this.stored.roles()).keys());
      // A role comes after those that it includes.
      for (const role of [...declared.values()].sort((a, b) => size(a) - size(b))) {
        if (!(await this.state.claim(`role ${role.id}`)) || present.has(role.id)) continue;
        const includes = role.includes.filter((id) => present.has(id) || !declared.has(id));
        await explained(`The role ${role.id}`, this.roleRecords.create({ ...role, includes }));
        present.add(role.id);
      }
    });
  }

  async onApplicationBootstrap(): Promise<void> {
    if (!(this.options.firstAdmin ?? !this.options.userDetailsService)) return;
    const given = process.env.KONTOR_ADMIN_PASSWORD;
    const password = given || randomPassword();
    const create = (): Promise<unknown> =>
      this.userRecords.create({ username: 'admin', password, roles: [ADMIN] });
    const made = await this.#alone(
      async () =>
        !(await this.userRecords.count()) &&
        explained('KONTOR_ADMIN_PASSWORD', given ? create() : withoutPasswordRules(create)),
    );
    // Past the logger, whose output may be collected and kept. With arguments this is a command, whose stdout is its result.
    const output = process.argv.length > 2 ? process.stderr : process.stdout;
    if (made && !given) output.write(`Sign in as admin with this password, shown only once: ${password}\n`);
  }

  /** Several processes may start at once. */
  #alone<T>(work: () => Promise<T>): Promise<T> {
    return runAsSystem(() =>
      this.userRecords.transaction(async () => {
        await this.state.lock();
        return work();
      }),
    );
  }
}

function explained<T>(subject: string, work: Promise<T>): Promise<T> {
  return work.catch((error: unknown) => {
    if (!(error instanceof Refusal)) throw error;
    const [problem = error.reason] = Object.values(error.errors ?? {});
    throw new StartupError(`${subject} is refused: ${translate(problem, 'en')}`);
  });
}
