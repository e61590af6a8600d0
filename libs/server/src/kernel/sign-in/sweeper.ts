import { Inject, Injectable, type OnApplicationBootstrap, type OnModuleDestroy } from '@nestjs/common';
import { Background } from '../security-log/background.js';
import { SecurityLog } from '../security-log/security-log.js';
import { AUTH_OPTIONS, type AuthOptions } from './auth-options.js';
import { SessionStore } from './session-store.js';
import { Throttle } from './throttle.js';

const EVERY = 5 * 60_000;

/** Clears away expired sessions, forgotten failures and old log entries. */
@Injectable()
export class Sweeper implements OnApplicationBootstrap, OnModuleDestroy {
  #timer: NodeJS.Timeout | undefined;

  constructor(
    @Inject(AUTH_OPTIONS) private readonly options: AuthOptions,
    private readonly sessions: SessionStore,
    private readonly throttle: Throttle,
    private readonly log: SecurityLog,
    private readonly background: Background,
  ) {}

  onApplicationBootstrap(): void {
    this.#timer = setInterval(() => this.background.run(this.sweep()), EVERY).unref();
  }

  onModuleDestroy(): void {
    clearInterval(this.#timer);
  }

  async sweep(): Promise<void> {
    await this.sessions.sweep();
    await this.throttle.sweep();
    await this.log.sweep(this.options.securityLogDays ?? 365);
  }
}
