import { isTimeZone, OfferedLanguages } from '#core';
import { Inject, Injectable } from '@nestjs/common';
import type { NextFunction, Request, Response } from 'express';
import { authMessages } from '../errors/auth-messages.js';
import { forbidden } from '../errors/refusals.js';
import { Background } from '../security-log/background.js';
import { SecurityLog } from '../security-log/security-log.js';
import type { RequestSession, SignIn } from '../session/request-session.js';
import { type Principal, runInSession } from '../session/session.js';
import { AccountCache } from '../sign-in/account-cache.js';
import { AUTH_OPTIONS, type AuthOptions } from '../sign-in/auth-options.js';
import { readCookie } from '../sign-in/cookies.js';
import { SessionStore } from '../sign-in/session-store.js';
import { isCrossSite, isWrite } from './cross-site.js';

type Credential = readonly [kind: SignIn['kind'], secret: string];

function credentialOf(request: Request): Credential | undefined {
  const token = /^Bearer +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (token) return ['token', token];
  const cookie = readCookie(request, 'kontor_session');
  return cookie ? ['session', cookie] : undefined;
}

/** Until a user has done what is pending they act as nobody, on public routes too. */
const actorOf = (signIn: SignIn | undefined): Principal | undefined =>
  signIn?.pending ? undefined : signIn?.principal;

const accessOf = (user: Principal | undefined): string =>
  JSON.stringify([user?.policy.roles, user?.policy.user]);

/** Runs each request in the session of whoever sent it. */
@Injectable()
export class SessionMiddleware {
  constructor(
    @Inject(AUTH_OPTIONS) private readonly options: AuthOptions,
    private readonly store: SessionStore,
    private readonly accounts: AccountCache,
    private readonly log: SecurityLog,
    private readonly background: Background,
    private readonly languages: OfferedLanguages,
  ) {}

  readonly use = async (request: Request, response: Response, next: NextFunction): Promise<void> => {
    const credential = credentialOf(request);
    let signIn: SignIn | undefined;
    let failure: unknown;
    try {
      if (credential) signIn = await this.#resolve(credential, true);
    } catch (error) {
      failure = error;
    }
    // A browser adds no token by itself, so another site cannot forge a request that has one.
    if (isWrite(request) && signIn?.kind !== 'token' && isCrossSite(request, this.options.trustedOrigins))
      failure ??= forbidden(authMessages.crossSite());

    const zone = request.headers['time-zone'];
    const user = actorOf(signIn);
    const session: RequestSession = {
      user,
      system: false,
      language: this.languages.pick(request.headers['accept-language']),
      timeZone: typeof zone === 'string' && isTimeZone(zone) ? zone : 'UTC',
      signIn,
      address: request.ip?.slice(0, 64),
      refresh: async () => {
        const now = credential && actorOf(await this.#resolve(credential, false));
        // An open answer ends with any change of access: its client connects again, and reloads its menus and rows.
        return accessOf(now) === accessOf(user) ? now : undefined;
      },
    };
    // What one user was answered must not be found in the browser by the next.
    if (request.url.startsWith('/api/')) response.setHeader('Cache-Control', 'no-store');
    response.on('finish', () => {
      if (response.statusCode === 403)
        runInSession(session, () =>
          this.log.note('refused', `${request.method} ${request.originalUrl.split('?')[0]}`),
        );
    });
    runInSession(session, () => next(failure));
  };

  async #resolve([kind, secret]: Credential, isUse: boolean): Promise<SignIn | undefined> {
    const stored = await this.store.find(kind, secret);
    if (!stored) return undefined;
    const { id, state, viewAs, revision } = stored;
    const account = await this.accounts.find(stored.username, revision);
    // The name may have passed to someone else.
    if (!account || String(account.principal.id) !== stored.userId) return undefined;
    // A read must not wait behind a long write for this.
    if (isUse) this.background.run(this.store.touch(stored));
    if (!viewAs) return { ...account, id, kind, state };

    const viewed =
      account.principal.policy.isAdmin && !account.pending && (await this.accounts.find(viewAs, revision));
    if (viewed)
      return {
        principal: viewed.principal,
        pending: undefined,
        viewer: account.principal,
        id,
        kind,
        state: null,
      };
    // Falling back to the viewer's own access would let them write under a banner that says they cannot.
    await this.store.end(stored.userId, { id });
    return undefined;
  }
}
