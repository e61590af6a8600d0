import { Refusal } from '#core';
import { Injectable } from '@nestjs/common';
import { PasswordEncoder } from '../credentials/password-encoder.js';
import { TwoStep } from '../credentials/two-step.js';
import { authMessages } from '../errors/auth-messages.js';
import { SecurityLog } from '../security-log/security-log.js';
import { requestSession, type SignIn } from '../session/request-session.js';
import { type Principal, runAsSystem } from '../session/session.js';
import { AuthState } from '../users/auth-state.js';
import { type UserDetails, UserDetailsService } from '../users/user-details.js';
import { AccountCache, barred } from './account-cache.js';
import { codeBucket, recheckBucket, signInBuckets } from './sign-in-buckets.js';
import { Throttle } from './throttle.js';

export interface Credentials {
  readonly username: string;
  readonly password: string;
  /** From the authenticator app, or a recovery code. */
  readonly code?: string;
  /** The browser's device cookie. */
  readonly device?: string;
}

type Failure = 'badCredentials' | 'disabled' | 'locked' | 'expired' | 'wrongCode';

/** Checks credentials: throttled, logged, and with the same answer whether or not the user exists. */
@Injectable()
export class AuthenticationManager {
  /** @internal */
  constructor(
    private readonly users: UserDetailsService,
    private readonly encoder: PasswordEncoder,
    private readonly accounts: AccountCache,
    private readonly twoStep: TwoStep,
    private readonly throttle: Throttle,
    private readonly state: AuthState,
    private readonly log: SecurityLog,
  ) {}

  /** The user whose credentials these are. Otherwise it throws a 401 or a 429. */
  async authenticate(credentials: Credentials): Promise<Principal> {
    const user = await this.#load(credentials.username);
    try {
      return await this.#authenticate(user, credentials);
    } catch (error) {
      if (error instanceof Refusal && error.status === 429)
        this.log.note('signInThrottled', undefined, user?.username ?? '');
      throw error;
    }
  }

  /** @internal Asks someone who is signed in for their password again, before a change to their account. */
  async recheck({ id, principal }: SignIn, password: string, field: string): Promise<UserDetails> {
    const user = await this.#load(principal.username);
    if ((await this.throttle.attempt([recheckBucket(id)], () => this.#matches(user, password))) && user)
      return user;
    this.log.note('signInFailed', 'wrongPassword');
    throw new Refusal(authMessages.wrongPassword(), { errors: { [field]: authMessages.wrongPassword() } });
  }

  async #authenticate(user: UserDetails | undefined, credentials: Credentials): Promise<Principal> {
    const { password, code } = credentials;
    const source = { ...credentials, address: requestSession()?.address };
    const buckets = signInBuckets(await this.state.signingKey(), source);
    if (!(await this.throttle.attempt(buckets, () => this.#matches(user, password))) || !user)
      throw this.#failure('badCredentials', user);

    // Only who knows the password learns the state of the account.
    const bar = barred(user);
    if (bar) throw this.#failure(bar, user);
    if (await this.twoStep.isOn(user.id)) await this.#checkCode(user, code);

    if (user.passwordHash && this.encoder.needsUpgrade(user.passwordHash)) {
      const hash = await this.encoder.encode(password);
      await runAsSystem(() => this.users.updatePassword?.(user, hash, 'upgrade'));
    }
    const account = await this.accounts.find(user.username);
    if (!account) throw this.#failure('badCredentials', user);
    return account.principal;
  }

  async #checkCode(user: UserDetails, code: string | undefined): Promise<void> {
    if (!code) throw new Refusal(authMessages.needCode(), { status: 401, details: { twoStep: true } });
    const right = await this.throttle.attempt([codeBucket(String(user.id))], async () => {
      const kind = await this.twoStep.accept(user.id, code);
      if (kind === 'recovery') await this.log.record('recoveryCodeUsed', undefined, user.username);
      return kind !== undefined;
    });
    if (!right) throw this.#failure('wrongCode', user);
  }

  #load(username: string): Promise<UserDetails | undefined> {
    return runAsSystem(() => this.users.loadUserByUsername(username));
  }

  async #matches(user: UserDetails | undefined, password: string): Promise<boolean> {
    const verdict = user && (await runAsSystem(() => this.users.checkPassword?.(user, password)));
    if (verdict !== undefined) return verdict;
    if (user?.passwordHash) return this.encoder.matches(password, user.passwordHash);
    // The same work as a comparison, so that the time taken does not tell who exists.
    await this.encoder.encode(password);
    return false;
  }

  #failure(why: Failure, user: UserDetails | undefined): Refusal {
    // An unknown name is not logged: it is often a password in the wrong field.
    this.log.note('signInFailed', user ? why : 'unknownUser', user?.username ?? '');
    const details = why === 'wrongCode' ? { twoStep: true } : undefined;
    return new Refusal(authMessages[why](), { status: 401, details });
  }
}
