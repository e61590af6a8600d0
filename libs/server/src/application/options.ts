import type { DataContainer, Role } from '#core';
import type { Migration } from '../migrations/migration.js';
import type { AuthOptions } from '../auth/auth-options.js';

/** What an application tells `KontorModule.forRoot`. */
export interface KontorOptions extends AuthOptions {
  readonly containers: readonly DataContainer[];
  /** The application's migrations, oldest first. */
  readonly migrations: readonly Migration[];
  /** Default roles. */
  readonly roles?: readonly Role[];
  /** `sqlite:<file>` or `postgres://…`; `DATABASE_URL` unless given. */
  readonly databaseUrl?: string;
}

/** Injection tokens. */
export const OPTIONS = Symbol('KontorOptions');
export const MODEL = Symbol('Model');

export const databaseUrlOf = ({ databaseUrl }: KontorOptions): string =>
  databaseUrl ?? (process.env.DATABASE_URL || 'sqlite:.data/kontor.sqlite');
