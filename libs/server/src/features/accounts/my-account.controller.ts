import { type AccountSummary, Refusal, type SessionSummary } from '#core';
import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { z } from 'zod';
import { PasswordEncoder } from '../../kernel/credentials/password-encoder.js';
import { passwordProblem } from '../../kernel/credentials/password-rules.js';
import { Database } from '../../kernel/database/database.js';
import { conflict } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { COUNT, DONE } from '../../kernel/http/schemas.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { currentSignIn } from '../../kernel/session/request-session.js';
import { Despite, InPerson } from '../../kernel/session/route-access.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { AuthenticationManager } from '../../kernel/sign-in/authentication-manager.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { UserDetailsService } from '../../kernel/users/user-details.js';
import { AccountSessions } from './account-sessions.js';
import { ACCOUNT, NEW_PASSWORD, NEW_TOKEN, SESSION } from './accounts.schemas.js';
import { accountMessages } from './messages.js';

const MAX_TOKENS = 50;

/** One's own password, sign-ins and tokens. */
@Controller('api/auth')
@InPerson()
export class MyAccountController {
  constructor(
    private readonly database: Database,
    private readonly manager: AuthenticationManager,
    private readonly users: UserDetailsService,
    private readonly encoder: PasswordEncoder,
    private readonly store: SessionStore,
    private readonly sessions: AccountSessions,
    private readonly log: SecurityLog,
  ) {}

  @Get('account')
  @Route({ summary: 'Your sign-ins, tokens and two-step state', answer: ACCOUNT })
  account(): Promise<AccountSummary> {
    return this.sessions.summary(currentSignIn().principal.id);
  }

  @Post('password')
  @HttpCode(200)
  @Despite('pending')
  @Route({
    summary: 'Change your password',
    description: 'Ends your other sign-ins.',
    body: NEW_PASSWORD,
    answer: DONE,
  })
  async changePassword(@Body() { oldPassword, newPassword }: z.output<typeof NEW_PASSWORD>): Promise<object> {
    const signIn = currentSignIn();
    if (!this.users.updatePassword) throw conflict(accountMessages.passwordElsewhere());
    const user = await this.manager.recheck(signIn, oldPassword, 'oldPassword');
    const problem =
      newPassword === oldPassword
        ? accountMessages.samePassword()
        : await passwordProblem(newPassword, user.username);
    if (problem)
      throw new Refusal(accountMessages.newPassword({ problem }), { errors: { newPassword: problem } });

    const hash = await this.encoder.encode(newPassword);
    await this.database.transaction(async () => {
      await runAsSystem(() => this.users.updatePassword?.(user, hash, 'change'));
      await this.store.end(user.id, { kind: 'session', except: signIn.id });
      await this.log.record('passwordChanged');
    });
    return {};
  }

  @Get('tokens')
  @Route({ summary: 'List your API tokens', answer: z.array(SESSION) })
  tokens(): Promise<SessionSummary[]> {
    return this.store.list(currentSignIn().principal.id, 'token');
  }

  @Post('tokens')
  @Route({
    summary: 'Create an API token, which is shown once',
    body: NEW_TOKEN,
    answer: z.object({ id: z.int(), token: z.string() }),
  })
  createToken(
    @Body() { name, expiresAt }: z.output<typeof NEW_TOKEN>,
  ): Promise<{ id: number; token: string }> {
    const { principal } = currentSignIn();
    return this.database.transaction(async () => {
      if ((await this.store.list(principal.id, 'token')).length >= MAX_TOKENS)
        throw new Refusal(accountMessages.tokenLimit({ max: MAX_TOKENS }), { status: 413 });
      const { id, secret } = await this.store.createToken(principal, name, expiresAt ?? null);
      await this.log.record('tokenCreated', name);
      return { id, token: secret };
    });
  }

  @Delete('tokens/:id')
  @Route({ summary: 'End one of your tokens', answer: COUNT })
  endToken(@Param('id') id: string): Promise<{ count: number }> {
    return this.endSession(id);
  }

  @Delete('sessions')
  @Route({ summary: 'End your other sign-ins', answer: COUNT })
  endSessions(): Promise<{ count: number }> {
    return this.sessions.end(currentSignIn().principal);
  }

  @Delete('sessions/:id')
  @Route({ summary: 'End one of your sign-ins', answer: COUNT })
  endSession(@Param('id') id: string): Promise<{ count: number }> {
    return this.sessions.end(currentSignIn().principal, id);
  }
}
