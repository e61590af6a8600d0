import { Refusal } from '#core';
import { Body, Controller, HttpCode, Post, Req } from '@nestjs/common';
import type { Request } from 'express';
import { z } from 'zod';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { Database } from '../../kernel/database/database.js';
import { authMessages } from '../../kernel/errors/auth-messages.js';
import { conflict } from '../../kernel/errors/refusals.js';
import { Route } from '../../kernel/http/route.js';
import { DONE } from '../../kernel/http/schemas.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { currentSignIn } from '../../kernel/session/request-session.js';
import { Despite, InPerson } from '../../kernel/session/route-access.js';
import { AuthenticationManager } from '../../kernel/sign-in/authentication-manager.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import type { UserDetails } from '../../kernel/users/user-details.js';
import { APP_CODE, OWN_PASSWORD, RECOVERY_CODES } from './accounts.schemas.js';
import { accountMessages } from './messages.js';

/** One's own two-step sign-in. Each change asks for the password again. */
@Controller('api/auth/two-step')
@InPerson()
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
  @Route({
    summary: 'Get a secret for an authenticator app',
    body: OWN_PASSWORD,
    answer: z.object({ secret: z.string(), uri: z.string() }),
  })
  async beginTwoStep(
    @Body('password') password: string,
    @Req() request: Request,
  ): Promise<{ secret: string; uri: string }> {
    const { id, username } = await this.#recheck(password);
    const enrolment = await this.twoStep.begin(id, `${username}@${request.hostname}`, 'Kontor');
    if (!enrolment) throw conflict(accountMessages.twoStepIsOn());
    return enrolment;
  }

  @Post('confirm')
  @HttpCode(200)
  @Despite('pending')
  @Route({
    summary: 'Turn two-step sign-in on',
    description: 'Ends your other sign-ins.',
    body: APP_CODE,
    answer: RECOVERY_CODES,
  })
  confirmTwoStep(@Body('code') code: string): Promise<{ recoveryCodes: string[] }> {
    const { id, principal } = currentSignIn();
    return this.database.transaction(async () => {
      const recoveryCodes = await this.twoStep.confirm(principal.id, code);
      if (!recoveryCodes)
        throw new Refusal(authMessages.wrongCode(), { errors: { code: authMessages.wrongCode() } });
      await this.store.end(principal.id, { kind: 'session', except: id });
      await this.log.record('twoStepOn');
      return { recoveryCodes };
    });
  }

  @Post('recovery-codes')
  @HttpCode(200)
  @Route({ summary: 'Replace your recovery codes', body: OWN_PASSWORD, answer: RECOVERY_CODES })
  async renewRecoveryCodes(@Body('password') password: string): Promise<{ recoveryCodes: string[] }> {
    const { id } = await this.#recheck(password);
    if (!(await this.twoStep.isOn(id))) throw conflict(accountMessages.twoStepIsOff());
    const recoveryCodes = await this.twoStep.renewRecoveryCodes(id);
    await this.log.record('recoveryCodesRenewed');
    return { recoveryCodes };
  }

  /** Where a role requires it, the user must enrol again at once: that is how they move to a new phone. */
  @Post('off')
  @HttpCode(200)
  @Route({ summary: 'Turn two-step sign-in off', body: OWN_PASSWORD, answer: DONE })
  async turnOffTwoStep(@Body('password') password: string): Promise<object> {
    const { id, username } = await this.#recheck(password);
    await this.twoStep.turnOff(id);
    await this.log.record('twoStepOff', username);
    return {};
  }

  #recheck(password: string): Promise<UserDetails> {
    return this.manager.recheck(currentSignIn(), password, 'password');
  }
}
