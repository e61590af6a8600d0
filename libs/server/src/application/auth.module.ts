import { type DynamicModule, Inject, Module, type NestModule } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, HttpAdapterHost } from '@nestjs/core';
import type { Express } from 'express';
import { PasswordEncoder } from '../kernel/credentials/password-encoder.js';
import { TwoStep } from '../kernel/credentials/two-step.js';
import { StartupError } from '../kernel/errors/startup-error.js';
import { AccessGuard } from '../kernel/guard/access.guard.js';
import { securityHeaders } from '../kernel/guard/security-headers.js';
import { SessionMiddleware } from '../kernel/guard/session.middleware.js';
import { Background } from '../kernel/security-log/background.js';
import { SecurityLog } from '../kernel/security-log/security-log.js';
import { SessionStateInterceptor } from '../kernel/session-scope/session-state.js';
import { AccountCache } from '../kernel/sign-in/account-cache.js';
import { AUTH_OPTIONS, type AuthOptions } from '../kernel/sign-in/auth-options.js';
import { AuthenticationManager } from '../kernel/sign-in/authentication-manager.js';
import { LocalStrategy } from '../kernel/sign-in/local.strategy.js';
import { SecurityContext } from '../kernel/sign-in/security-context.js';
import { SessionStore } from '../kernel/sign-in/session-store.js';
import { SignInController } from '../kernel/sign-in/sign-in.controller.js';
import { Sweeper } from '../kernel/sign-in/sweeper.js';
import { Throttle } from '../kernel/sign-in/throttle.js';
import { AuthState } from '../kernel/users/auth-state.js';
import { PermissionElevationService } from '../kernel/users/permission-elevation.service.js';
import { StoredAccess } from '../kernel/users/stored-access.js';
import { StoredUserDetailsService } from '../kernel/users/stored-user-details.js';
import { UserDetailsService } from '../kernel/users/user-details.js';

/** Sign-in, the session of each request, and the guard on every route. */
@Module({})
export class AuthModule implements NestModule {
  constructor(
    @Inject(AUTH_OPTIONS) private readonly options: AuthOptions,
    private readonly host: HttpAdapterHost,
    private readonly sessions: SessionMiddleware,
  ) {}

  static forRoot(options: AuthOptions): DynamicModule {
    const shared = [
      AccountCache,
      AuthenticationManager,
      AuthState,
      PermissionElevationService,
      SecurityContext,
      SecurityLog,
      SessionStore,
      StoredAccess,
      StoredUserDetailsService,
      TwoStep,
      { provide: PasswordEncoder, useClass: options.passwordEncoder ?? PasswordEncoder },
      { provide: UserDetailsService, useClass: options.userDetailsService ?? StoredUserDetailsService },
    ];
    return {
      module: AuthModule,
      global: true,
      imports: options.authImports,
      controllers: [SignInController],
      providers: [
        ...shared,
        Background,
        LocalStrategy,
        SessionMiddleware,
        Sweeper,
        Throttle,
        { provide: AUTH_OPTIONS, useValue: options },
        { provide: APP_GUARD, useClass: AccessGuard },
        { provide: APP_INTERCEPTOR, useClass: SessionStateInterceptor },
      ],
      exports: shared,
    };
  }

  /** Mounted on Express itself, so that no route, whatever its prefix, is outside a session. */
  configure(): void {
    const server = this.host.httpAdapter.getInstance<Express>();
    const proxy = this.options.trustProxy ?? process.env.KONTOR_TRUST_PROXY;
    try {
      if (proxy) server.set('trust proxy', /^\d+$/.test(String(proxy)) ? Number(proxy) : proxy);
    } catch {
      throw new StartupError(
        `KONTOR_TRUST_PROXY must be a number of proxies, or their addresses, not "${proxy}".`,
      );
    }
    server.use(securityHeaders(this.options), this.sessions.use);
  }
}
