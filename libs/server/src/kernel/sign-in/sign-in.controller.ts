import type { Me } from '#core';
import { Controller, Get, HttpCode, Post, Req, Res, UseGuards } from '@nestjs/common';
import type { Request, Response } from 'express';
import { Database } from '../database/database.js';
import { notSignedIn } from '../errors/refusals.js';
import { Route } from '../http/route.js';
import { DONE } from '../http/schemas.js';
import { SecurityLog } from '../security-log/security-log.js';
import { currentSignIn, describeUser, requestSession } from '../session/request-session.js';
import { Despite, Public } from '../session/route-access.js';
import type { Principal } from '../session/session.js';
import { AuthState } from '../users/auth-state.js';
import { AccountCache } from './account-cache.js';
import { readCookie, writeCookie } from './cookies.js';
import { LocalGuard } from './local.strategy.js';
import { SessionStore } from './session-store.js';
import { newDevice } from './sign-in-buckets.js';
import { CREDENTIALS, ME } from './sign-in.schemas.js';

@Controller('api/auth')
export class SignInController {
  constructor(
    private readonly database: Database,
    private readonly store: SessionStore,
    private readonly accounts: AccountCache,
    private readonly state: AuthState,
    private readonly log: SecurityLog,
  ) {}

  @Post('login')
  @HttpCode(200)
  @Public()
  @Despite('viewAs')
  @UseGuards(LocalGuard)
  // The lower guard runs first. It must, since Passport would also take numbers, and credentials from the address.
  @Route({ summary: 'Sign in, and get the session cookie', body: CREDENTIALS, answer: ME })
  async login(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<Me> {
    const user = request.user as Principal;
    const account = await this.accounts.find(user.username);
    if (!account) throw notSignedIn();
    const browser = request.headers['user-agent']?.slice(0, 255) ?? '';
    const secret = await this.database.transaction(async () => {
      await this.log.record('signIn', undefined, user.username);
      return this.store.signIn(user, browser, readCookie(request, 'kontor_session'));
    });
    writeCookie(response, 'kontor_session', secret);
    // Only a browser has a use for it, and a script that keeps one cookie must keep the right one.
    if (request.headers.origin)
      writeCookie(response, 'kontor_device', newDevice(await this.state.signingKey(), user.username), 365);
    return describeUser(account);
  }

  /** Public, so that signing out of a session that has just expired still disposes of its drafts. */
  @Post('logout')
  @HttpCode(200)
  @Public()
  @Despite('viewAs')
  @Route({ summary: 'End the session', answer: DONE })
  async logout(@Req() request: Request, @Res({ passthrough: true }) response: Response): Promise<object> {
    const secret = readCookie(request, 'kontor_session');
    if (secret) await this.store.signOut(secret);
    if (requestSession()?.signIn?.kind === 'session') await this.log.record('signOut');
    writeCookie(response, 'kontor_session');
    return {};
  }

  @Get('me')
  @Despite('pending')
  @Route({ summary: 'Who is signed in, and with what access', answer: ME })
  me(): Me {
    return describeUser(currentSignIn());
  }
}
