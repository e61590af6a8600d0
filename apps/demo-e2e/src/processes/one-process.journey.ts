import { once } from 'node:events';
import { request } from 'node:http';
import { connect, createServer } from 'node:net';
import { createScratchDatabase, TestClient } from 'kontor/testing';
import { eventually } from '../demo.fixture.js';
import { freePort } from './cluster.fixture.js';
import {
  expectNothingLost,
  launch,
  on,
  ORDER,
  signIn,
  start,
  stockUp,
  writeThrough,
} from './process.fixture.js';

let scratch, env;
beforeAll(async () => {
  scratch = await createScratchDatabase('');
  env = { DATABASE_URL: scratch.url };
});
afterAll(() => scratch.drop());

async function expectOneLine(settings, message) {
  const server = launch({ ...env, ...settings });
  expect([await server.exited, server.output.trim().split('\n')]).toEqual([
    1,
    [expect.stringContaining(message)],
  ]);
  return server.output;
}

test('a taken port, an unreachable database or a wrong setting ends start-up with one clear line', async () => {
  const taken = createServer().listen(0, '127.0.0.1');
  await once(taken, 'listening');
  await expectOneLine({ PORT: taken.address().port }, 'the port is already in use').finally(() =>
    taken.close(),
  );
  await expectOneLine({ PORT: 'http' }, 'PORT must be a number');
  await expectOneLine({ KONTOR_LOG_LEVEL: 'loud' }, 'KONTOR_LOG_LEVEL must be one of');
  await expectOneLine({ KONTOR_TRUST_PROXY: 'yes please' }, 'KONTOR_TRUST_PROXY');
  await expectOneLine({ DATABASE_URL: 'mysql://db' }, 'DATABASE_URL must be');
  const output = await expectOneLine(
    { DATABASE_URL: `postgres://me:secret@127.0.0.1:${await freePort()}/db` },
    'Cannot open the database',
  );
  expect(output).not.toContain('secret');
});

test('after SIGKILL in the middle of writes on SQLite, every acknowledged one is there', async () => {
  const server = await start(env);
  const admin = await signIn(server, 'admin');
  await stockUp(admin);
  const acknowledged = await writeThrough([admin], () => server.kill('SIGKILL'));
  const restarted = await start(env);
  await expectNothingLost(on(restarted, admin), acknowledged);
  await restarted.kill('SIGKILL');
});

test('SIGTERM finishes the request under way, ends event streams and exits with 0', async () => {
  const server = await start(env);
  const admin = await signIn(server, 'admin');
  const events = await fetch(`${server.url}/api/desk/events`, { headers: admin.headers });
  const slow = request(`${server.url}/api/orders`, {
    method: 'POST',
    headers: { ...admin.headers, 'Content-Type': 'application/json', Expect: '100-continue' },
  });
  await once(slow, 'continue');
  // As a browser does, to be ready for a request that may never come.
  await once(connect(Number(new URL(server.url).port), '127.0.0.1').resume(), 'connect');

  const exited = server.kill('SIGTERM');
  await events.text();
  const [response] = await once(slow.end(JSON.stringify(ORDER)), 'response');
  expect([response.resume().statusCode, await exited]).toEqual([201, 0]);
});

test('behind a TLS proxy the cookie is Secure, and the log is JSON with request ids and no secrets', async () => {
  const server = await start({ ...env, KONTOR_TRUST_PROXY: '1', KONTOR_LOG_LEVEL: 'debug' });
  const proxied = new TestClient(server.url, {
    'X-Forwarded-Proto': 'https',
    'X-Request-Id': 'from-the-proxy',
  });
  await proxied.post('/api/auth/login', { username: 'admin', password: 'a wrong password' });
  const { headers } = await proxied.post('/api/auth/login', { username: 'admin', password: 'pass' });
  expect(headers.getSetCookie().every((cookie) => /; Secure/.test(cookie))).toBe(true);
  const answer = await new TestClient(server.url).get('/api/customers', { filter: { q: 'personal' } });

  const lines = () =>
    server.output
      .split('\n')
      .filter((line) => line.startsWith('{'))
      .map((line) => JSON.parse(line));
  await eventually(async () =>
    expect(lines()).toContainEqual(
      expect.objectContaining({
        requestId: answer.headers.get('X-Request-Id'),
        path: '/api/customers',
        status: 401,
      }),
    ),
  );
  expect(lines()).toContainEqual(
    expect.objectContaining({ level: 'info', requestId: 'from-the-proxy', method: 'POST', status: 200 }),
  );
  for (const secret of ['a wrong password', 'personal', /=([^;]+)/.exec(headers.getSetCookie()[0])[1]])
    expect(server.output).not.toContain(secret);
});
