import { type AccountSummary, containerOf, LIMITS, pastLimit, rightsOnRecord, users } from '#core';
import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import type { z } from 'zod';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { forbidden, recordMessages } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { COUNT, DONE } from '../../kernel/http/schemas.js';
import { InjectSessionRepository, SessionRepository } from '../../kernel/records/session-repository.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { RequireAccess } from '../../kernel/session/route-access.js';
import { type Principal, runAsSystem } from '../../kernel/session/session.js';
import { SecurityContext } from '../../kernel/sign-in/security-context.js';
import type { User } from '../../kernel/users/stored-access.js';
import { AccountSessions } from './account-sessions.js';
import { ACCOUNT, ASSIGNMENT } from './accounts.schemas.js';
import { accountMessages } from './messages.js';
import { Safeguards } from './safeguards.js';

const mayEdit =
  (field: 'roles' | 'password') =>
  ({ policy }: Principal): boolean =>
    policy.of(containerOf(policy.model, users)).most.fields[field] === 'EDIT';

/** What those who may edit users can do beyond the record itself. */
@Controller('api/access')
@RequireAccess(users, 'EDIT')
export class UserAdminController {
  constructor(
    @InjectSessionRepository(users) private readonly userRecords: SessionRepository<typeof users>,
    private readonly context: SecurityContext,
    private readonly safeguards: Safeguards,
    private readonly sessions: AccountSessions,
    private readonly twoStep: TwoStep,
    private readonly log: SecurityLog,
  ) {}

  @Post('assign')
  @HttpCode(200)
  @Route({
    summary: 'Give a role to many users, or take it from them',
    description: 'All or nothing. Their other roles stay.',
    body: ASSIGNMENT,
    answer: COUNT,
    listedFor: mayEdit('roles'),
  })
  assign(@Body() { role, filter, remove }: z.output<typeof ASSIGNMENT>): Promise<{ count: number }> {
    return this.userRecords.transaction(async () => {
      if ((await this.userRecords.count(filter)) > LIMITS.range)
        throw pastLimit(accountMessages.tooManyUsers({ max: LIMITS.range }));
      let count = 0;
      for (const user of await this.userRecords.find({ filter })) {
        const { id, roles } = this.#editable(user, 'roles');
        if ((roles ?? []).includes(role) !== (remove === true)) continue;
        const others = roles?.filter((other) => other !== role) ?? [];
        await this.userRecords.update(id, { roles: remove === true ? others : [...others, role] });
        count++;
      }
      return { count };
    });
  }

  @Get('users/:user')
  @Route({
    summary: 'A user’s sign-ins, tokens and two-step state',
    answer: ACCOUNT,
    listedFor: mayEdit('password'),
  })
  async account(@Param('user') user: string): Promise<AccountSummary> {
    return this.sessions.summary((await this.#manageable(user)).id);
  }

  @Delete('users/:user/sessions')
  @Route({ summary: 'End a user’s sign-ins', answer: COUNT, listedFor: mayEdit('password') })
  async endSessions(@Param('user') user: string): Promise<{ count: number }> {
    return this.sessions.end(await this.#manageable(user));
  }

  @Delete('users/:user/sessions/:id')
  @Route({ summary: 'End one sign-in or token of a user', answer: COUNT, listedFor: mayEdit('password') })
  async endSession(@Param('user') user: string, @Param('id') id: string): Promise<{ count: number }> {
    return this.sessions.end(await this.#manageable(user), id);
  }

  /** For a user who has lost both their phone and their recovery codes. */
  @Delete('users/:user/two-step')
  @Route({ summary: 'Turn a user’s two-step sign-in off', answer: DONE, listedFor: mayEdit('password') })
  async turnOffTwoStep(@Param('user') user: string): Promise<object> {
    const { id, username } = await this.#manageable(user);
    if (id === this.context.user.id) throw forbidden(accountMessages.ownTwoStep());
    await this.twoStep.turnOff(id);
    await this.log.record('twoStepOff', username);
    return {};
  }

  /** The whole record of a user whose password the caller could reset. */
  async #manageable(given: string): Promise<User> {
    const { id } = this.#editable(await this.userRecords.get(Number(given)), 'password');
    const user = await runAsSystem(() => this.userRecords.get(id));
    await this.safeguards.checkUser(user, undefined);
    return user;
  }

  #editable(user: User, field: 'roles' | 'password'): User {
    const { policy } = this.context.user;
    if (rightsOnRecord(policy.of(containerOf(policy.model, users)).most, user).fields[field] !== 'EDIT')
      throw forbidden(recordMessages.mayNotEdit());
    return user;
  }
}
