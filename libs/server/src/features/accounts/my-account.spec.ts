import { codeOf, PASSWORD, statusOf, useAccounts } from '../../kernel/sign-in/accounts.fixture.js';

const office = useAccounts();
const NEW = 'велосипед under glass';

async function enrol(client) {
  const { secret } = (await client.post('/api/auth/two-step', { password: PASSWORD })).body;
  const { recoveryCodes } = (await client.post('/api/auth/two-step/confirm', { code: codeOf(secret) })).body;
  return { secret, recoveryCodes };
}

describe('passwords', () => {
  it.each(['short', 'password1', 'Qwertyuiop', '12345678', 'abababababab', 'Kontor2026!', 'margarethe1'])(
    'refuses %s',
    async (password) => {
      const { status, body } = await office.admin.post('/api/users', { username: 'margarethe', password });
      expect([status, Object.keys(body.errors)]).toEqual([422, ['password']]);
    },
  );

  it('are changed with the old one, which ends the other sessions', async () => {
    const user = await office.user();
    const [client, other] = [await user.signIn(), await user.signIn()];
    const change = (oldPassword, newPassword) =>
      client.post('/api/auth/password', { oldPassword, newPassword });
    expect((await change('wrong', NEW)).body.errors).toHaveProperty('oldPassword');
    expect((await change(PASSWORD, 'password')).body.errors).toHaveProperty('newPassword');
    expect(await statusOf(change(PASSWORD, NEW))).toBe(200);
    expect([await statusOf(client.get('/api/notes')), await statusOf(other.get('/api/notes'))]).toEqual([
      200, 401,
    ]);
    await expect(user.signIn()).rejects.toThrow('wrong');
    await office.app.signIn(user.username, NEW);
    expect(await statusOf(office.admin.patch(`/api/users/${office.admin.userId}`, { password: NEW }))).toBe(
      422,
    );
  });

  it('must be changed first where an administrator says so', async () => {
    const client = await (await office.user({ mustChangePassword: true })).signIn();
    expect((await client.get('/api/auth/me')).body).toMatchObject({ pending: 'changePassword' });
    expect([
      await statusOf(client.get('/api/notes')),
      await statusOf(client.post('/api/auth/tokens', { name: 'a' })),
    ]).toEqual([403, 403]);
    expect(
      await statusOf(client.post('/api/auth/password', { oldPassword: PASSWORD, newPassword: PASSWORD })),
    ).toBe(422);
    await client.post('/api/auth/password', { oldPassword: PASSWORD, newPassword: NEW });
    expect(await statusOf(client.get('/api/notes'))).toBe(200);
  });

  it('are reset by an administrator, and appear nowhere', async () => {
    const user = await office.user();
    const client = await user.signIn();
    const token = office.bearer((await client.post('/api/auth/tokens', { name: 'a' })).body.token);
    const answers = [await office.admin.patch(user.path, { password: NEW })];
    expect([await statusOf(client.get('/api/notes')), await statusOf(token.get('/api/notes'))]).toEqual([
      401, 401,
    ]);
    await office.app.signIn(user.username, NEW);
    for (const path of [
      user.path,
      `${user.path}/history`,
      '/api/users/export?format=csv',
      '/api/securityLog',
    ])
      answers.push(await office.admin.get(path));
    expect(answers.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    expect(JSON.stringify(answers)).not.toMatch(/argon2|kettle|under glass/);
  });
});

describe('two-step sign-in', () => {
  it('asks for a code, and takes each code once', async () => {
    const user = await office.user();
    const client = await user.signIn();
    expect(await statusOf(client.post('/api/auth/two-step', { password: 'wrong' }))).toBe(422);
    const { secret, recoveryCodes } = await enrol(client);
    expect(await statusOf(client.post('/api/auth/two-step', { password: PASSWORD }))).toBe(409);
    const login = (code?, password = PASSWORD) => office.login({ username: user.username, password, code });
    const asked = await login();
    expect([asked.status, asked.body.twoStep, asked.headers.getSetCookie()]).toEqual([401, true, []]);
    expect((await login(undefined, 'wrong')).body).not.toHaveProperty('twoStep');
    office.wait(1);
    for (const code of [codeOf(secret), recoveryCodes[0].toUpperCase()])
      expect([await statusOf(login(code)), await statusOf(login(code))]).toEqual([200, 401]);
    expect((await client.get('/api/auth/account')).body).toMatchObject({ twoStep: true, recoveryCodes: 9 });
    await client.post('/api/auth/two-step/recovery-codes', { password: PASSWORD });
    expect(await statusOf(login(recoveryCodes[1]))).toBe(401);
    expect(await Promise.all(Array.from({ length: 8 }, () => statusOf(login('no'))))).toContain(429);
  });

  it('can be required by a role, and turned off by an administrator', async () => {
    await office.admin.post('/api/roles', {
      id: 'CAREFUL',
      name: 'Careful',
      includes: ['READER'],
      requiresTwoStep: true,
    });
    const user = await office.user({ roles: ['CAREFUL'] });
    const [client, other] = [await user.signIn(), await user.signIn()];
    expect(await statusOf(client.get('/api/notes'))).toBe(403);
    await enrol(client);
    expect([await statusOf(client.get('/api/notes')), await statusOf(other.get('/api/notes'))]).toEqual([
      200, 401,
    ]);
    await office.admin.delete(`/api/access/users/${user.id}/two-step`);
    expect((await client.get('/api/auth/me')).body.pending).toBe('enrolTwoStep');
  });
});

describe('tokens and sessions', () => {
  it('gives a token its owner’s access, until it expires or is revoked', async () => {
    const user = await office.user();
    const client = await user.signIn();
    const { status, body } = await client.post('/api/auth/tokens', { name: 'report' });
    const token = office.bearer(body.token);
    const brief = office.bearer(
      (await client.post('/api/auth/tokens', { name: 'b', expiresAt: office.inMinutes(1) })).body.token,
    );
    await office.admin.patch(user.path, { username: 'renamed' });
    expect([
      status,
      await statusOf(token.get('/api/notes')),
      await statusOf(token.get('/api/users')),
    ]).toEqual([201, 200, 403]);
    expect(await statusOf(token.post('/api/auth/tokens', { name: 'more' }))).toBe(403);
    expect(JSON.stringify((await client.get('/api/auth/account')).body)).not.toContain(body.token);
    expect(await statusOf(office.admin.delete(`/api/auth/tokens/${body.id}`))).toBe(404);
    expect(await statusOf(brief.get('/api/notes'))).toBe(200);
    await client.delete(`/api/auth/tokens/${body.id}`);
    office.wait(2);
    expect([await statusOf(token.get('/api/notes')), await statusOf(brief.get('/api/notes'))]).toEqual([
      401, 401,
    ]);
  });

  it('lets their owner and an administrator see and end sessions', async () => {
    const user = await office.user();
    const [other, client] = [await user.signIn(), await user.signIn()];
    expect((await client.get('/api/auth/account')).body.sessions).toMatchObject([
      { current: true },
      { current: false },
    ]);
    await client.delete('/api/auth/sessions');
    expect(await statusOf(other.get('/api/notes'))).toBe(401);
    const [{ id }] = (await office.admin.get(`/api/access/users/${user.id}`)).body.sessions;
    await office.admin.delete(`/api/access/users/${user.id}/sessions/${id}`);
    expect(await statusOf(client.get('/api/notes'))).toBe(401);
    expect(await statusOf(office.admin.get('/api/access/users/nonsense'))).toBe(404);
  });
});
