import { hash } from '@node-rs/argon2';
import { TestClient } from 'kontor/testing';
import { Database } from '../database/database.js';
import { Background } from '../security-log/background.js';
import { raw, sql } from '../sql/sql.js';
import { PASSWORD, statusOf, useAccounts } from './accounts.fixture.js';
import { networkOf } from './sign-in-buckets.js';
import { Sweeper } from './sweeper.js';

const office = useAccounts({ trustProxy: 1, trustedOrigins: ['https://shop.test'] });
const from = (address) => ({ 'X-Forwarded-For': address });
const database = () => office.app.nest.get(Database);
const settled = () => office.app.nest.get(Background).onModuleDestroy();

describe('signing in', () => {
  it('answers with the user, and the session works at once', async () => {
    const { username, id } = await office.user();
    const { status, headers, body } = await office.login({
      username: username.toUpperCase(),
      password: PASSWORD,
    });
    expect([status, body]).toMatchObject([
      200,
      { id, username, roles: ['READER'], access: { notes: { level: 'READ' } } },
    ]);
    const [cookie = ''] = headers.getSetCookie();
    expect(cookie).toMatch(/^kontor_session=[\w-]{43}; Path=\/; HttpOnly; SameSite=Lax$/);
    expect(await statusOf(new TestClient(office.app.url, { Cookie: cookie }).get('/api/notes'))).toBe(200);
    expect(JSON.stringify(await database().query(raw('SELECT * FROM kontor_sessions')))).not.toContain(
      cookie.slice(15, 58),
    );
  });

  it('gives a new session id, and ends the old one', async () => {
    const user = await office.user();
    const first = await user.signIn();
    const { headers } = await first.post('/api/auth/login', { username: user.username, password: PASSWORD });
    expect(headers.getSetCookie()[0]).not.toContain(first.headers.Cookie);
    expect(await statusOf(first.get('/api/auth/me'))).toBe(401);
  });

  it('ends the session on the server at sign-out', async () => {
    const client = await (await office.user()).signIn();
    expect(await statusOf(client.post('/api/auth/logout'))).toBe(200);
    expect(await statusOf(client.get('/api/auth/me'))).toBe(401);
  });

  it('answers alike for a wrong password, an unknown user, and a disabled one', async () => {
    const names = [
      (await office.user()).username,
      (await office.user({ enabled: false })).username,
      'my secret',
    ];
    for (const username of names)
      expect(await office.login({ username, password: 'wrong' })).toMatchObject({
        status: 401,
        body: { message: 'The username or password is wrong.' },
      });
    await settled();
    expect(await office.log({ event: 'signInFailed' })).toHaveLength(3);
    expect(JSON.stringify(await office.log({}))).not.toContain('my secret');
  });

  it.each([
    undefined,
    [],
    { username: 'a' },
    { username: 1, password: 2 },
    { username: { ne: null }, password: 'x' },
    { username: 'a\0', password: 'x' },
    { username: 'a', password: 'x'.repeat(2000) },
    { username: 'a', password: 'x', code: [] },
  ])('refuses malformed credentials (%#)', async (body) =>
    expect(await statusOf(office.login(body))).toBe(400),
  );

  it.each([
    ['disabled', { enabled: false }],
    ['locked', { locked: true }],
    ['expired', { expiresAt: '2020-01-01T00:00:00Z' }],
  ])('shuts out an account that is %s, tokens too', async (word, change) => {
    const user = await office.user();
    const client = await user.signIn();
    const token = office.bearer((await client.post('/api/auth/tokens', { name: 'job' })).body.token);
    await office.admin.patch(user.path, change);
    expect([await statusOf(client.get('/api/notes')), await statusOf(token.get('/api/notes'))]).toEqual([
      401, 401,
    ]);
    await expect(user.signIn()).rejects.toThrow(word);
  });

  it('upgrades a weak hash', async () => {
    const user = await office.user();
    const mine = sql`WHERE "userId" = ${String(user.id)}`;
    await database().write(
      sql`UPDATE kontor_passwords SET hash = ${await hash(PASSWORD, { memoryCost: 64 })} ${mine}`,
    );
    await user.signIn();
    const [row] = await database().query(sql`SELECT hash FROM kontor_passwords ${mine}`);
    expect(row?.hash).toMatch(/^\$argon2id\$v=19\$m=19456,t=2,p=1\$/);
    await user.signIn();
  });

  it('costs a request one query', async () => {
    const client = await (await office.user()).signIn();
    await settled();
    const query = jest.spyOn(database(), 'query');
    await client.get('/api/auth/me');
    expect(query).toHaveBeenCalledTimes(1);
    query.mockRestore();
  });
});

describe('time-outs', () => {
  it('ends a session after an idle hour, and a busy one after twelve', async () => {
    const user = await office.user();
    const [idle, busy] = [await user.signIn(), await user.signIn()];
    for (let minutes = 55; minutes < 720; minutes += 55) {
      office.wait(55);
      expect(await statusOf(busy.get('/api/auth/me'))).toBe(200);
      await settled();
      if (minutes === 110) expect(await statusOf(idle.get('/api/auth/me'))).toBe(401);
    }
    office.wait(6);
    expect(await statusOf(busy.get('/api/auth/me'))).toBe(401);
  });

  it('lets an account expire by itself', async () => {
    const client = await (await office.user({ expiresAt: office.inMinutes(5) })).signIn();
    expect(await statusOf(client.get('/api/notes'))).toBe(200);
    office.wait(6);
    expect(await statusOf(client.get('/api/notes'))).toBe(401);
  });
});

describe('throttling', () => {
  const guesses = async (username, headers, count = 7) =>
    (
      await Promise.all(
        Array.from({ length: count }, () => statusOf(office.login({ username, password: 'wrong' }, headers))),
      )
    ).sort();
  // The clock stands still, so that a slow machine cannot outlast the first wait.
  const running = { now: Date.now };
  beforeEach(() => {
    running.now = Date.now;
    const now = Date.now();
    Date.now = () => now;
  });
  afterEach(() => void (Date.now = running.now));

  it('stops guesses sent at once, whether or not the user exists, and only from there', async () => {
    const { username } = await office.user();
    for (const name of [username, 'nobody'])
      expect(await guesses(name, from('192.0.2.1'))).toEqual([401, 401, 401, 401, 401, 429, 429]);
    const right = { username, password: PASSWORD };
    const refused = await office.login(right, from('192.0.2.1'));
    expect([refused.status, refused.headers.get('Retry-After')]).toEqual([429, '1']);
    expect(await statusOf(office.login(right, from('192.0.2.2')))).toBe(200);
    Date.now = running.now;
    office.wait(1);
    expect(await statusOf(office.login(right, from('192.0.2.1')))).toBe(200);
  });

  it('lets a known browser in while a stranger guesses from the same address', async () => {
    const [{ username }, other] = [await office.user(), await office.user()];
    const deviceOf = async (name) => {
      const { headers } = await office.login(
        { username: name, password: PASSWORD },
        { Origin: office.app.url },
      );
      return { Cookie: headers.getSetCookie()[1]?.split(';')[0], ...from('192.0.2.3') };
    };
    const [own, foreign] = [await deviceOf(username), await deviceOf(other.username)];
    await guesses(username, from('192.0.2.3'));
    expect(await statusOf(office.login({ username, password: PASSWORD }, foreign))).toBe(429);
    expect(await statusOf(office.login({ username, password: PASSWORD }, own))).toBe(200);
  });

  it('bounds what refusals write to the log', async () => {
    const client = await office.app.signInAs([]);
    const { username } = (await client.get('/api/auth/me')).body;
    for (let count = 0; count < 40; count++) await client.get('/api/notes?private=1');
    await settled();
    await office.app.nest.get(Sweeper).sweep();
    const entries = await office.log({ event: 'refused', username });
    expect([entries.length, entries[0]?.detail]).toEqual([30, 'GET /api/notes']);
    expect(await office.log({ event: 'entriesOmitted' })).toMatchObject([{ detail: '10' }]);
  });

  it('counts an IPv6 network as one', () => {
    expect(['2001:db8::1', '2001:db8:0:0:5::9', '2001:db8:0:1::1'].map(networkOf)).toEqual([
      '2001:db8:0:0',
      '2001:db8:0:0',
      '2001:db8:0:1',
    ]);
  });
});

describe('browsers', () => {
  it.each([
    [403, { 'Sec-Fetch-Site': 'cross-site' }],
    [403, { 'Sec-Fetch-Site': 'same-site' }],
    [403, { Origin: 'https://other.test' }],
    [403, { Origin: 'null' }],
    [201, { 'Sec-Fetch-Site': 'same-origin' }],
    [201, { Origin: 'https://erp.test', 'X-Forwarded-Host': 'erp.test' }],
    [201, { Origin: 'https://shop.test', 'Sec-Fetch-Site': 'cross-site' }],
  ])('answers %i to a write with %j', async (status, headers) => {
    expect(await statusOf(office.admin.request('POST', '/api/notes', { title: 'x' }, headers))).toBe(status);
  });

  it('sends a strict policy, and Secure and HSTS only behind HTTPS', async () => {
    const credentials = { username: (await office.user()).username, password: PASSWORD };
    const [plain, secure] = [
      await office.login(credentials),
      await office.login(credentials, { 'X-Forwarded-Proto': 'https' }),
    ];
    expect(plain.headers.get('Content-Security-Policy')).toContain("script-src 'self';");
    expect(plain.headers.get('Cache-Control')).toBe('no-store');
    expect([plain, secure].map(({ headers }) => headers.has('Strict-Transport-Security'))).toEqual([
      false,
      true,
    ]);
    expect(secure.headers.getSetCookie()[0]).toMatch(/^__Host-kontor_session=.*; Secure/);
  });
});

describe('drafts', () => {
  it('belong to one sign-in, and pass to the next of the same user after a time-out', async () => {
    const [user, other] = [await office.user(), await office.user()];
    const [client, elsewhere] = [await user.signIn(), await user.signIn()];
    for (const each of [client, elsewhere]) await each.put('/api/desk/drafts/gone', { value: 1 });
    await client.put('/api/desk/drafts/a%2Fb', { value: { title: 'typed' } });
    await client.delete('/api/desk/drafts/gone');
    office.wait(61);
    const draftsAfter = async (browser, { username }) => {
      const { headers } = await browser.post('/api/auth/login', { username, password: PASSWORD });
      return (
        await new TestClient(office.app.url, { Cookie: headers.getSetCookie()[0] }).get('/api/desk/drafts')
      ).body;
    };
    expect(await draftsAfter(client, user)).toEqual({ 'a/b': { title: 'typed' } });
    expect(await draftsAfter(elsewhere, other)).toEqual({});
  });

  it('have limits', async () => {
    const client = await (await office.user()).signIn();
    const put = (key, value) => statusOf(client.put(`/api/desk/drafts/${key}`, { value }));
    expect([await put('a', 'x'.repeat(600_000)), await put('a', undefined), await put('%00', 1)]).toEqual([
      413, 400, 400,
    ]);
    for (let key = 0; key < 50; key++) await put(key, 1);
    expect([await put(49, 2), await put(50, 2)]).toEqual([200, 413]);
  });
});
