import { type DataContainer, users, type Values } from '#core';
import {
  type Application,
  createApp,
  repositoryToken,
  runAsSystem,
  seedOnce,
  type SessionRepository,
  withoutPasswordRules,
} from '#server';
import type { INestApplication } from '@nestjs/common';
import { createScratchDatabase } from './scratch-database.js';
import { withMigrations } from './with-migrations.js';
import { TestClient } from './test-client.js';

/** A running application on a database of its own. */
export interface TestApp {
  readonly url: string;
  readonly databaseUrl: string;
  readonly nest: INestApplication;
  /** A client that is not signed in. */
  readonly anonymous: TestClient;
  /** Makes a new user with these roles, and signs them in. */
  signInAs(
    roles: string | readonly string[],
    attributes?: Readonly<Values>,
  ): Promise<TestClient & { readonly userId: number }>;
  signIn(username: string, password: string): Promise<TestClient>;
  /** Use it inside `runAsSystem` or `runAs`. */
  repository<C extends DataContainer>(container: C): SessionRepository<C>;
  /** Stops the application and drops its database. */
  close(): Promise<void>;
}

const PASSWORD = 'only for tests';

/**
 * Starts an application on a free port. Its database is an SQLite file, or on the PostgreSQL server
 * that `TEST_POSTGRES_URL` names. Without `migrations`, the tables come straight from the definitions,
 * and so do those of a feature that is without them.
 */
export async function startTestApp(
  application: Omit<Application, 'migrations'> & Partial<Pick<Application, 'migrations'>>,
): Promise<TestApp> {
  const scratch = application.databaseUrl ? undefined : await createScratchDatabase();
  const databaseUrl = application.databaseUrl ?? scratch?.url ?? '';
  let nest: INestApplication | undefined;
  const close = async (): Promise<void> => {
    await nest?.close();
    await scratch?.drop();
  };
  try {
    const whole = { firstAdmin: false, ...withMigrations(application), databaseUrl };
    nest = await createApp(whole);
    await nest.init();
    await seedOnce(nest, whole);
    await nest.listen(0, '127.0.0.1');
    return { ...clientsOf(nest, await nest.getUrl()), nest, databaseUrl, close };
  } catch (error) {
    await close();
    throw error;
  }
}

function clientsOf(nest: INestApplication, url: string): Omit<TestApp, 'nest' | 'databaseUrl' | 'close'> {
  const anonymous = new TestClient(url);
  const repository: TestApp['repository'] = (container) => nest.get(repositoryToken(container));

  async function signIn(username: string, password: string): Promise<TestClient> {
    const { status, headers, body } = await anonymous.post('/api/auth/login', { username, password });
    if (status !== 200) throw new Error(`${username} cannot sign in: ${String(body.message)}`);
    return new TestClient(url, {
      Cookie: headers
        .getSetCookie()
        .map((cookie) => cookie.split(';')[0])
        .join('; '),
    });
  }

  let made = 0;
  async function signInAs(
    given: string | readonly string[],
    attributes: Readonly<Values> = {},
  ): ReturnType<TestApp['signInAs']> {
    const roles = [given].flat();
    const username = `${roles.join('-').toLowerCase() || 'user'}-${++made}`;
    const user = await runAsSystem(() =>
      withoutPasswordRules(() =>
        repository(users).create({ username, password: PASSWORD, roles, attributes }),
      ),
    );
    return Object.assign(await signIn(username, PASSWORD), { userId: user.id });
  }

  return { url, anonymous, repository, signIn, signInAs };
}
