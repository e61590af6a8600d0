import { statusOf, useAccounts } from '../../kernel/sign-in/accounts.fixture.js';

const office = useAccounts();
const explain = (query) => office.admin.get('/api/access/explain', { container: 'notes', ...query });
beforeAll(async () => {
  for (const id of [1, 2])
    await office.admin.post('/api/notes', { id, title: `note ${id}`, ownerId: id, cost: 5 });
});

describe('explain', () => {
  it('names the role behind each level', async () => {
    const { id: user } = await office.user({ roles: ['OWNER'], attributes: { ownerId: 1 } });
    expect((await explain({ user, id: 1, field: 'cost' })).body).toMatchObject({
      level: 'EDIT',
      because: [{ role: 'OWNER', rows: { ownerId: { user: 'ownerId' } } }],
    });
    expect((await explain({ user, id: 2 })).body).toMatchObject({
      level: 'READ',
      because: [{ role: 'READER', through: 'OWNER' }],
      fields: { cost: { level: 'HIDE' }, double: { level: 'HIDE', limit: 'hiddenInput' } },
      actions: { export: { level: 'EDIT' }, delete: { level: 'HIDE' } },
      unused: [{ role: 'OWNER', why: 'otherRows' }],
    });
  });

  it('tells of a missing attribute and of a temporary role', async () => {
    const until = office.inMinutes(5);
    const { id: user } = await office.user({
      roles: [],
      temporaryRoles: [{ role: 'OWNER', until, reason: 'cover' }],
    });
    expect((await explain({ user })).body).toMatchObject({
      level: 'READ',
      because: [{ until }],
      unused: [{ why: 'missingAttribute' }],
    });
    expect((await explain({ user, container: 'users', id: user })).body).toMatchObject({
      level: 'HIDE',
      because: [],
    });
  });

  it('refuses what it cannot answer', async () => {
    const user = office.admin.userId;
    const queries = [
      {},
      { user, container: 'x' },
      { user, field: 'constructor' },
      { user: 999 },
      { user, id: 'x' },
    ];
    expect(await Promise.all(queries.map((query) => statusOf(explain(query))))).toEqual([
      400, 400, 400, 404, 404,
    ]);
    const reader = await office.app.signInAs('READER');
    expect(await statusOf(reader.get('/api/access/explain', { user, container: 'notes' }))).toBe(403);
  });
});

describe('View as', () => {
  it('shows what the user sees, changes nothing, and is logged', async () => {
    const user = await office.user({ roles: ['OWNER'], attributes: { ownerId: 1 } });
    const [own, viewer] = [await user.signIn(), await office.app.signInAs('ADMIN')];
    const { username } = (await viewer.get('/api/auth/me')).body;
    await viewer.post('/api/access/view-as', { user: user.id });
    expect((await viewer.get('/api/auth/me')).body).toEqual({
      ...(await own.get('/api/auth/me')).body,
      viewedBy: username,
    });
    expect((await viewer.get('/api/notes')).body).toEqual((await own.get('/api/notes')).body);
    const refused = [
      viewer.patch('/api/notes/1', { title: 'x' }),
      viewer.post('/api/auth/tokens', { name: 'x' }),
      viewer.get('/api/auth/account'),
      viewer.get('/api/users'),
    ];
    expect(await Promise.all(refused.map(statusOf))).toEqual([403, 403, 403, 403]);
    await viewer.delete('/api/access/view-as');
    expect(await statusOf(viewer.get('/api/users'))).toBe(200);
    expect(await office.log({ username, detail: user.username })).toMatchObject([
      { event: 'viewAsStarted' },
      { event: 'viewAsEnded' },
    ]);
  });

  it('ends when the viewer is no longer an administrator', async () => {
    const viewer = await office.app.signInAs('ADMIN');
    await viewer.post('/api/access/view-as', { user: office.admin.userId });
    await office.admin.patch(`/api/users/${viewer.userId}`, { roles: [] });
    expect(await statusOf(viewer.get('/api/notes'))).toBe(401);
  });
});
