import { TestClient } from 'kontor/testing';
import { eventually } from '../demo.fixture.js';
import { startCluster, withPostgres } from './cluster.fixture.js';
import { expectNothingLost, on, ORDER, signIn, start, stockUp, writeThrough } from './process.fixture.js';

async function expectEventToCross(writer, listener) {
  const response = await fetch(`${listener.url}/api/desk/events`, { headers: listener.headers });
  await writer.patch('/api/customers/C', { city: `City ${Math.random()}` });
  let heard = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream()))
    if ((heard += text).includes('customers')) break;
  expect(heard).toContain('data: {"container":"customers","ids":["C"]}');
}

withPostgres('two processes on one PostgreSQL', () => {
  let cluster, env, first, second, admin;
  const both = (client) => [on(first, client), on(second, client)];

  beforeAll(async () => {
    cluster = await startCluster();
    env = { DATABASE_URL: cluster.url };
    [first, second] = await Promise.all([start(env), start(env)]);
    admin = await signIn(first, 'admin');
    await stockUp(admin);
  }, 180_000);
  afterAll(() => cluster?.remove());

  test('started together, they migrate and seed once', async () => {
    expect((await admin.get('/api/users')).body).toHaveLength(5);
  });

  test('a session and its state are the same on both, and signing out ends it on both', async () => {
    const [here, there] = both(await signIn(first, 'sales'));
    await here.put('/api/desk/drafts/order', { value: 'typed' });
    await here.put('/api/recent/customers/C', {});
    expect((await there.get('/api/desk/drafts')).body).toEqual({ order: 'typed' });
    expect((await there.get('/api/recent')).body).toMatchObject([{ container: 'customers', id: 'C' }]);
    await there.post('/api/auth/logout');
    expect((await here.get('/api/auth/me')).status).toBe(401);
  });

  test('a revoked grant is refused by both at once', async () => {
    const clients = both(await signIn(first, 'warehouse'));
    const statuses = () =>
      Promise.all(clients.map(async (client) => (await client.get('/api/products')).status));
    expect(await statuses()).toEqual([200, 200]);
    await admin.patch('/api/roles/WAREHOUSE', { grants: [] });
    expect(await statuses()).toEqual([403, 403]);
  });

  test('wrong passwords on one are throttled on the other', async () => {
    const guess = async ({ url }) =>
      (await new TestClient(url).post('/api/auth/login', { username: 'nobody', password: 'wrong' })).status;
    for (let tries = 0; tries < 30 && (await guess(first)) !== 429;) tries++;
    expect([await guess(second), await guess(second)]).toContain(429);
  });

  test('an event crosses over', () => expectEventToCross(...both(admin)));

  test('racing confirms on both give numbers without gaps', async () => {
    const ids = [];
    while (ids.length < 30) ids.push((await admin.post('/api/orders', ORDER)).body.id);
    const answers = await Promise.all(
      ids.flatMap((id) => both(admin).map((client) => client.post(`/api/orders/${id}/actions/confirm`))),
    );
    const confirmed = answers.filter(({ status }) => status === 200).map(({ body }) => body);
    expect([confirmed.length, answers.filter(({ status }) => status === 409).length]).toEqual([30, 30]);
    await expectNothingLost(admin, { created: ids, confirmed });
  });

  test('nothing acknowledged is lost when one is killed', async () => {
    const acknowledged = await writeThrough(both(admin), () => second.kill('SIGKILL'));
    second = await start(env);
    await expectNothingLost(on(second, admin), acknowledged);
  });

  test('while PostgreSQL is away requests get 503; then both recover by themselves, with nothing lost', async () => {
    const acknowledged = await writeThrough(both(admin), cluster.crash);
    expect([...acknowledged.statuses].filter((status) => ![200, 201, 503].includes(status))).toEqual([]);
    for (const client of both(admin))
      expect([(await client.get('/api/health')).status, (await client.get('/api/orders')).status]).toEqual([
        503, 503,
      ]);

    await cluster.start();
    for (const client of both(admin))
      await eventually(async () => expect((await client.get('/api/health')).status).toBe(200));
    await expectNothingLost(on(second, admin), acknowledged);
    await eventually(() => expectEventToCross(...both(admin)));
  });
});
