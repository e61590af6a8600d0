import { resolve } from 'node:path';
import { StartupError } from '../errors/startup-error.js';

export type DatabaseLocation =
  | { readonly kind: 'sqlite'; readonly file: string; readonly description: string }
  | { readonly kind: 'postgres'; readonly url: string; readonly description: string };

/** Reads `sqlite:<file>` or `postgres://…`. The description holds no password, so it can be shown. */
export function parseDatabaseUrl(url: string): DatabaseLocation {
  const path = /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
  if (path === ':memory:')
    throw new StartupError('SQLite needs a file: its reader and its writer are separate connections.');
  if (path) return { kind: 'sqlite', file: resolve(path), description: resolve(path) };
  if (/^postgres(ql)?:\/\//.test(url) && URL.canParse(url)) {
    const { host, pathname } = new URL(url);
    return { kind: 'postgres', url, description: `postgres://${host}${pathname}` };
  }
  throw new StartupError('DATABASE_URL must be sqlite:<file> or postgres://user:password@host/database.');
}
