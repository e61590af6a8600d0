import { ADMIN, type Explanation, malformed, type Me, Refusal, unknownField, users } from '#core';
import { Body, Controller, Delete, Get, HttpCode, Post, Query } from '@nestjs/common';
import type { z } from 'zod';
import { conflict } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { beginOperation, Engine, operationOn } from '../../kernel/operation/operation.js';
import { matchGrants } from '../../kernel/query/match-grants.js';
import { readRecord } from '../../kernel/query/read-record.js';
import { InjectSessionRepository, SessionRepository } from '../../kernel/records/session-repository.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { currentSignIn, describeUser } from '../../kernel/session/request-session.js';
import { Despite, InPerson, Roles } from '../../kernel/session/route-access.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { AccountCache } from '../../kernel/sign-in/account-cache.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { ME } from '../../kernel/sign-in/sign-in.schemas.js';
import { PermissionElevationService } from '../../kernel/users/permission-elevation.service.js';
import { StoredUserDetailsService } from '../../kernel/users/stored-user-details.js';
import { type UserDetails, UserDetailsService } from '../../kernel/users/user-details.js';
import { EXPLAIN_QUERY, EXPLANATION, VIEWED_USER } from './accounts.schemas.js';
import { explain } from './explain.js';
import { accountMessages } from './messages.js';

/** An administrator's view of another user's access. Both routes reveal any record, so both need `ADMIN`. */
@Controller('api/access')
export class InsightController {
  constructor(
    @InjectSessionRepository(users) private readonly userRecords: SessionRepository<typeof users>,
    private readonly engine: Engine,
    private readonly details: UserDetailsService,
    private readonly elevation: PermissionElevationService,
    private readonly accounts: AccountCache,
    private readonly store: SessionStore,
    private readonly log: SecurityLog,
  ) {}

  @Get('explain')
  @Roles(ADMIN)
  @Route({ summary: 'Say what a user may do, and why', query: EXPLAIN_QUERY, answer: EXPLANATION })
  async explain(@Query() query: z.output<typeof EXPLAIN_QUERY>): Promise<Explanation> {
    const { container: name, id, field } = query;
    const container = this.engine.model.get(name);
    if (!container) throw malformed(accountMessages.unknownContainer({ name }));
    const user = await this.#find(query.user);
    const principal = await this.elevation.elevate(user);

    const own = beginOperation(this.engine, container);
    const theirs = operationOn({ ...own, policy: principal.policy }, container);
    const matches =
      id === undefined
        ? theirs.access.conditional.map(() => true)
        : await matchGrants(theirs, await readRecord(own, id));
    const whole = explain(user, principal, container, matches);

    if (field === undefined || field === 'id') return whole;
    if (!Object.hasOwn(whole.fields, field)) throw unknownField(field);
    return { ...whole, ...whole.fields[field] };
  }

  @Post('view-as')
  @HttpCode(200)
  @InPerson()
  @Roles(ADMIN)
  @Route({ summary: 'See the application as another user, read-only', body: VIEWED_USER, answer: ME })
  async viewAs(@Body('user') user: string): Promise<Me> {
    const { id, principal: viewer } = currentSignIn();
    const { username } = await this.#find(user);
    const account = await this.accounts.find(username);
    if (!account) throw conflict(accountMessages.cannotView());
    await this.engine.database.transaction(async () => {
      await this.store.viewAs(id, username);
      await this.log.record('viewAsStarted', username);
    });
    return describeUser({ principal: account.principal, pending: undefined, viewer });
  }

  @Delete('view-as')
  @Despite('viewAs')
  @Route({
    summary: 'Be yourself again',
    answer: ME,
    listedFor: ({ policy }) => policy.isAdmin || currentSignIn().viewer !== undefined,
  })
  async endViewAs(): Promise<Me> {
    const { id, principal, viewer } = currentSignIn();
    if (viewer) {
      await this.store.viewAs(id, null);
      await this.log.record('viewAsEnded', principal.username);
    }
    return describeUser({ principal: viewer ?? principal, pending: undefined });
  }

  /** By id, or by name, which is all that another source of users can be asked for. */
  async #find(given: string): Promise<UserDetails> {
    const isId = /^\d{1,15}$/.test(given) && this.details instanceof StoredUserDetailsService;
    const username = isId ? (await this.userRecords.get(Number(given))).username : given;
    const user = await runAsSystem(() => this.details.loadUserByUsername(username));
    if (!user) throw new Refusal(accountMessages.unknownUser(), { status: 404 });
    return user;
  }
}
