import { type DynamicModule, Inject, Module, type NestModule } from '@nestjs/common';
import { APP_GUARD, APP_INTERCEPTOR, HttpAdapterHost } from '@nestjs/core';
import type { Express } from 'express';
import { StartupError } from '../application/startup-error.js';
import { AccessGuard } from './access.guard.js';
import { AccountCache } from './account-cache.js';
import { AUTH_OPTIONS, type AuthOptions } from './auth-options.js';
import { AuthState } from './auth-state.js';
import { AuthenticationManager } from './authentication-manager.js';
import { Background } from './background.js';
import { DraftsController } from './drafts.controller.js';
import { LocalStrategy } from './local.strategy.js';
import { PasswordEncoder } from './password-encoder.js';
import { PermissionElevationService } from './permission-elevation.service.js';
import { SecurityContext } from './security-context.js';
import { securityHeaders } from './security-headers.js';
import { SecurityLog } from './security-log.js';
import { SessionStateInterceptor } from './session-state.js';
import { SessionStore } from './session-store.js';
import { SessionMiddleware } from './session.middleware.js';
import { SignInController } from './sign-in.controller.js';
import { StoredAccess } from './stored-access.js';
import { StoredUserDetailsService } from './stored-user-details.js';
import { Sweeper } from './sweeper.js';
import { Throttle } from './throttle.js';
import { TwoStep } from './two-step.js';
import { UserDetailsService } from './user-details.js';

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
      controllers: [SignInController, DraftsController],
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
