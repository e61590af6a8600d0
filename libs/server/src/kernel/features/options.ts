import type { DataContainer, LanguageList, Role } from '#core';
import type { EntityDefinition } from '../entities/entity-types.js';
import type { Migration } from '../migrations/steps/migration.js';
import type { AuthOptions } from '../sign-in/auth-options.js';
import type { TableShape } from '../sql/table-shape.js';
import type { Feature } from './feature.js';

/** What an application tells `KontorModule.forRoot`. */
export interface KontorOptions extends AuthOptions {
  readonly containers: readonly DataContainer[];
  /** The application's plain tables, which migrate with its containers. */
  readonly tables?: readonly TableShape[];
  /** The application's migrations, oldest first. */
  readonly migrations: readonly Migration[];
  /** The application's TypeORM entities. With a list, even an empty one, `EntityManager` and `DataSource` can be injected. */
  readonly entities?: readonly EntityDefinition[];
  /** Default roles. */
  readonly roles?: readonly Role[];
  /** The application's features. Kontor's own are always there. */
  readonly features?: readonly Feature[];
  /** The languages that messages and labels come in; English, German and Russian unless given. */
  readonly languages?: LanguageList;
  /** `sqlite:<file>` or `postgres://…`; `DATABASE_URL` unless given. */
  readonly databaseUrl?: string;
}

/** Injects the `KontorOptions`. Their `features` are complete and in order, with Kontor's own. */
export const OPTIONS = Symbol('KontorOptions');

export const databaseUrlOf = ({ databaseUrl }: KontorOptions): string =>
  databaseUrl ?? (process.env.DATABASE_URL || 'sqlite:.data/kontor.sqlite');
