import type { ModuleMetadata, Type } from '@nestjs/common';
import type { HelmetOptions } from 'helmet';
import type { PasswordEncoder } from '../credentials/password-encoder.js';
import type { UserDetailsService } from '../users/user-details.js';

/** The part of an application's options that concerns sign-in. */
export interface AuthOptions {
  /** Loads users from somewhere other than the `users` container. */
  readonly userDetailsService?: Type<UserDetailsService>;
  readonly passwordEncoder?: Type<PasswordEncoder>;
  /** The modules whose providers those two classes inject. */
  readonly authImports?: ModuleMetadata['imports'];
  /** A sign-in ends after this long without a request. 60 unless given. */
  readonly idleMinutes?: number;
  /** A sign-in ends after this long in any case. 720 unless given. */
  readonly sessionMinutes?: number;
  /** Whether a database without users gets the user `admin`. Turn it off where a seed makes the users. */
  readonly firstAdmin?: boolean;
  /** Other origins whose pages may write, as `https://shop.example.com`. */
  readonly trustedOrigins?: readonly string[];
  /** Express's `trust proxy`: how many proxies stand in front, or their addresses. `KONTOR_TRUST_PROXY` unless given. */
  readonly trustProxy?: number | string;
  /** Options for helmet in place of Kontor's, or `false` where the application sets such headers itself. */
  readonly securityHeaders?: HelmetOptions | false;
  /** How long the security log keeps an entry. 365 unless given. */
  readonly securityLogDays?: number;
}

export const AUTH_OPTIONS = Symbol('AuthOptions');
