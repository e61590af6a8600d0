import { type AccountSummary, type Id, Refusal } from '#core';
import { Injectable } from '@nestjs/common';
import { TwoStep } from '../../kernel/credentials/two-step.js';
import { SecurityLog } from '../../kernel/security-log/security-log.js';
import { currentSignIn } from '../../kernel/session/request-session.js';
import { SessionStore } from '../../kernel/sign-in/session-store.js';
import { accountMessages } from './messages.js';

/** An account's sign-ins and tokens, for its owner and for administrators. */
@Injectable()
export class AccountSessions {
  constructor(
    private readonly store: SessionStore,
    private readonly twoStep: TwoStep,
    private readonly log: SecurityLog,
  ) {}

  async summary(userId: Id): Promise<AccountSummary> {
    return {
      twoStep: await this.twoStep.isOn(userId),
      recoveryCodes: await this.twoStep.recoveryCodesLeft(userId),
      sessions: await this.store.list(userId, 'session'),
      tokens: await this.store.list(userId, 'token'),
    };
  }

  /** Ends one sign-in or token, or without an id all sign-ins but the caller's. */
  async end(user: { id: Id; username: string }, id?: string): Promise<{ count: number }> {
    const which =
      id === undefined
        ? ({ kind: 'session', except: currentSignIn().id } as const)
        : { id: /^\d{1,15}$/.test(id) ? Number(id) : 0 };
    const count = await this.store.end(user.id, which);
    if (id !== undefined && !count) throw new Refusal(accountMessages.unknownSession(), { status: 404 });
    if (count) await this.log.record('sessionEnded', `${user.username} (${count})`);
    return { count };
  }
}
