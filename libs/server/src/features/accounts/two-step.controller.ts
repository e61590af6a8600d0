import { Refusal } from '#core';
import { Body, Controller, HttpCode, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { Database } from '../../kernel/database/database.js';
import { authMessages } from '../../kernel/errors/auth-messages.js';
import { conflict } from '../../kernel/errors/refusals.js';
import { textIn } from '../../kernel/http/text-in.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { Despite } from '../../kernel/session/route-access.js';
import { AuthenticationManager } from '../../kernel/sign-in/authentication-manager.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import type { UserDetails } from '../../kernel/users/user-details.js';
import { ownSignIn } from './account-sessions.js';
import { accountMessages } from './messages.js';

/** One's own two-step sign-in. Each change asks for the password again. */
@Controller('api/auth/two-step')
export class TwoStepController {
  constructor(
    private readonly database: Database,
    private readonly manager: AuthenticationManager,
    private readonly twoStep: TwoStep,
    private readonly store: SessionStore,
    private readonly log: SecurityLog,
  ) {}

  @Post()
  @HttpCode(200)
  @Despite('pending')
  async begin(@Body() body: unknown, @Req() request: Request): Promise<{ secret: string; uri: string }> {
    const { id, username } = await this.#recheck(body);
    const enrolment = await this.twoStep.begin(id, `${username}@${request.hostname}`, 'Kontor');
    if (!enrolment) throw conflict(accountMessages.twoStepIsOn());
    return enrolment;
  }

  @Post('confirm')
  @HttpCode(200)
  @Despite('pending')
  confirm(@Body() body: unknown): Promise<{ recoveryCodes: string[] }> {
    const { id, principal } = ownSignIn();
    return this.database.transaction(async () => {
      const recoveryCodes = await this.twoStep.confirm(principal.id, textIn(body, 'code', 100));
      if (!recoveryCodes)
        throw new Refusal(authMessages.wrongCode(), { errors: { code: authMessages.wrongCode() } });
      await this.store.end(principal.id, { kind: 'session', except: id });
      await this.log.record('twoStepOn');
      return { recoveryCodes };
    });
  }

  @Post('recovery-codes')
  @HttpCode(200)
  async renewRecoveryCodes(@Body() body: unknown): Promise<{ recoveryCodes: string[] }> {
    const { id } = await this.#recheck(body);
    if (!(await this.twoStep.isOn(id))) throw conflict(accountMessages.twoStepIsOff());
    const recoveryCodes = await this.twoStep.renewRecoveryCodes(id);
    await this.log.record('recoveryCodesRenewed');
    return { recoveryCodes };
  }

  /** Where a role requires it, the user must enrol again at once: that is how they move to a new phone. */
  @Post('off')
  @HttpCode(200)
  async turnOff(@Body() body: unknown): Promise<object> {
    const { id, username } = await this.#recheck(body);
    await this.twoStep.turnOff(id);
    await this.log.record('twoStepOff', username);
    return {};
  }

  #recheck(body: unknown): Promise<UserDetails> {
    return this.manager.recheck(ownSignIn(), textIn(body, 'password'), 'password');
  }
}
