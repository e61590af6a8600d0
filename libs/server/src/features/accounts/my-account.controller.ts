import { type AccountSummary, parseValue, Refusal, type SessionSummary, timestamp } from '#core';
import { Body, Controller, Delete, Get, HttpCode, Param, Post } from '@nestjs/common';
import { PasswordEncoder } from '../../kernel/credentials/password-encoder.js';
import { passwordProblem } from '../../kernel/credentials/password-rules.js';
import { Database } from '../../kernel/database/database.js';
import { conflict } from '../../kernel/errors/refusals.js';
import { optionalTextIn, textIn } from '../../kernel/http/text-in.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { Despite } from '../../kernel/session/route-access.js';
import { runAsSystem } from '../../kernel/session/session.js';
import { AuthenticationManager } from '../../kernel/sign-in/authentication-manager.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { UserDetailsService } from '../../kernel/users/user-details.js';
import { AccountSessions, ownSignIn } from './account-sessions.js';
import { accountMessages } from './messages.js';

const MAX_TOKENS = 50;

function expiryIn(body: unknown): string | null {
  const given = optionalTextIn(body, 'expiresAt');
  if (!given) return null;
  const instant = parseValue(timestamp(), given);
  if (typeof instant === 'string' && Date.parse(instant) > Date.now()) return instant;
  throw new Refusal(accountMessages.futureInstant(), {
    errors: { expiresAt: accountMessages.futureInstant() },
  });
}

/** One's own password, sign-ins and tokens. */
@Controller('api/auth')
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
  account(): Promise<AccountSummary> {
    return this.sessions.summary(ownSignIn().principal.id);
  }

  @Post('password')
  @HttpCode(200)
  @Despite('pending')
  async changePassword(@Body() body: unknown): Promise<object> {
    const signIn = ownSignIn();
    const [oldPassword, newPassword] = [textIn(body, 'oldPassword'), textIn(body, 'newPassword')];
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
  tokens(): Promise<SessionSummary[]> {
    return this.store.list(ownSignIn().principal.id, 'token');
  }

  @Post('tokens')
  createToken(@Body() body: unknown): Promise<{ id: number; token: string }> {
    const { principal } = ownSignIn();
    const [name, expiresAt] = [textIn(body, 'name', 100), expiryIn(body)];
    return this.database.transaction(async () => {
      if ((await this.store.list(principal.id, 'token')).length >= MAX_TOKENS)
        throw new Refusal(accountMessages.tokenLimit({ max: MAX_TOKENS }), { status: 413 });
      const { id, secret } = await this.store.createToken(principal, name, expiresAt);
      await this.log.record('tokenCreated', name);
      return { id, token: secret };
    });
  }

  @Delete(['sessions', 'sessions/:id', 'tokens/:id'])
  end(@Param('id') id: string | undefined): Promise<{ count: number }> {
    return this.sessions.end(ownSignIn().principal, id);
  }
}
