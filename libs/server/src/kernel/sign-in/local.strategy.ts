import { Refusal } from '#core';
import { type ExecutionContext, Injectable } from '@nestjs/common';
import { AuthGuard, PassportStrategy } from '@nestjs/passport';
import type { Request, Response } from 'express';
import { Strategy } from 'passport-local';
import type { Principal } from '../session/session.js';
import { AuthenticationManager } from './authentication-manager.js';
import { readCookie } from './cookies.js';

const NAME = 'kontor-local';

/** Passport keeps one strategy of a name for the whole process, so each request brings its application's manager. */
type SignInRequest = Request & { authenticationManager: AuthenticationManager };

@Injectable()
export class LocalStrategy extends PassportStrategy(Strategy, NAME) {
  constructor() {
    super({ passReqToCallback: true });
  }

  validate(request: SignInRequest, username: string, password: string): Promise<Principal> {
    return request.authenticationManager.authenticate({
      username: username.trim(),
      password,
      code: request.body.code,
      device: readCookie(request, 'kontor_device'),
    });
  }
}

@Injectable()
export class LocalGuard extends AuthGuard(NAME) {
  constructor(private readonly manager: AuthenticationManager) {
    super();
  }

  override async canActivate(context: ExecutionContext): Promise<boolean> {
    const request = context.switchToHttp().getRequest<SignInRequest>();
    request.authenticationManager = this.manager;
    try {
      return (await super.canActivate(context)) === true;
    } catch (error) {
      if (error instanceof Refusal && error.status === 429)
        context
          .switchToHttp()
          .getResponse<Response>()
          .setHeader('Retry-After', String(error.details?.retryAfter));
      throw error;
    }
  }
}
