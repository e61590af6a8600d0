import { statusOf, useAccounts } from '../../kernel/sign-in/accounts.fixture.js';

const office = useAccounts();
const role = (id, values = {}, client = office.admin) =>
  client.post('/api/roles', { id, name: id, ...values });
const onNotes = (level, parts = {}) => ({ grants: [{ container: 'notes', level, ...parts }] });

describe('roles', () => {
  it.each([
    ['grants', { grants: [{ container: 'nothing', level: 'READ' }] }],
    ['grants', onNotes('READ', { fields: { nothing: 'HIDE' } })],
    ['grants', onNotes('READ', { rows: { nothing: 1 } })],
    ['grants', onNotes('READ', { fields: { cost: 'EDIT' } })],
    ['includes', { includes: ['NOTHING'] }],
    ['includes', { includes: ['BAD'] }],
  ])('refuses bad %s: %j', async (field, values) => {
    const { status, body } = await role('BAD', values);
    expect([status, Object.keys(body.errors)]).toEqual([422, [field]]);
  });

  it('refuses a cycle, and deleting a role in use', async () => {
    expect(await statusOf(office.admin.patch('/api/roles/READER', { includes: ['OWNER'] }))).toBe(422);
    await role('SPARE');
    const user = await office.user({
      temporaryRoles: [{ role: 'SPARE', until: office.inMinutes(5), reason: 'test' }],
    });
    for (const id of ['ADMIN', 'READER', 'SPARE'])
      expect(await statusOf(office.admin.delete(`/api/roles/${id}`))).toBe(409);
    office.wait(6);
    expect(await statusOf(office.admin.delete('/api/roles/SPARE'))).toBe(200);
    expect(await statusOf(office.admin.patch(user.path, { displayName: 'Still editable' }))).toBe(200);
  });

  it('takes a grant away from the next request, and logs it', async () => {
    await role('BRIEF', onNotes('READ'));
    const client = await office.app.signInAs('BRIEF');
    expect(await statusOf(client.get('/api/notes'))).toBe(200);
    await office.admin.patch('/api/roles/BRIEF', { grants: [] });
    expect(await statusOf(client.get('/api/notes'))).toBe(403);
    expect(await office.log({ event: 'roleChanged' })).toMatchObject([
      { username: 'admin-1', detail: 'BRIEF\ngrants: − {"container":"notes","level":"READ"}' },
    ]);
  });
});

describe('users', () => {
  it('refuses unknown roles, and a name that differs only in case', async () => {
    await office.user({ username: 'Мария' });
    const create = (values) => office.admin.post('/api/users', values);
    expect(await create({ username: 'МАРИЯ' })).toMatchObject({
      status: 409,
      body: { errors: { username: expect.any(String) } },
    });
    expect(await statusOf(create({ username: 'a', roles: ['NOTHING'] }))).toBe(422);
    expect(await statusOf(create({ username: 'admin-1 ' }))).toBe(422);
  });

  it('lets a temporary role lapse by itself', async () => {
    const client = await (
      await office.user({
        temporaryRoles: [{ role: 'ADMIN', until: office.inMinutes(5), reason: 'stock-take' }],
      })
    ).signIn();
    expect(await statusOf(client.get('/api/users'))).toBe(200);
    office.wait(6);
    expect(await statusOf(client.get('/api/users'))).toBe(403);
  });

  it('assigns a role to many, and leaves their other roles', async () => {
    const id = [(await office.user()).id, (await office.user({ roles: ['OWNER'] })).id];
    const assign = async (body) => {
      const { count } = (await office.admin.post('/api/access/assign', { filter: { id }, ...body })).body;
      return [
        count,
        ...(await office.admin.get('/api/users', { filter: { id } })).body.map(({ roles }) => roles),
      ];
    };
    expect(await assign({ role: 'OWNER' })).toEqual([1, ['READER', 'OWNER'], ['OWNER']]);
    for (const remove of [false, null, 0, '', 'false'])
      expect(await assign({ role: 'OWNER', remove })).toEqual([0, ['READER', 'OWNER'], ['OWNER']]);
    expect(await assign({ role: 'OWNER', remove: true })).toEqual([2, ['READER'], []]);
  });

  it('groups users by their roles, with a shorter list first', async () => {
    const id = [(await office.user({ roles: ['READER', 'OWNER'] })).id, (await office.user()).id];
    const { body } = await office.admin.get('/api/users/summary', { filter: { id }, by: ['roles'] });
    expect(body.map(({ group }) => group.roles)).toEqual([['READER'], ['READER', 'OWNER']]);
  });

  it('does not pass a deleted user’s password or session to the next with that id', async () => {
    const user = await office.user();
    const client = await user.signIn();
    await office.admin.delete(user.path);
    expect(await statusOf(office.admin.post('/api/users', { id: user.id, username: user.username }))).toBe(
      201,
    );
    expect(await statusOf(client.get('/api/auth/me'))).toBe(401);
    await expect(user.signIn()).rejects.toThrow('wrong');
  });
});

describe('no more than one holds', () => {
  let manager;
  beforeAll(async () => {
    const grants = ['users', 'roles'].map((container) => ({ container, level: 'EDIT' }));
    await role('MANAGER', { includes: ['OWNER'], grants });
    await role('COSTS', onNotes('READ'));
    manager = await office.app.signInAs('MANAGER', { ownerId: 4 });
  });
  let made = 0;

  it.each([
    [201, { roles: ['READER'] }],
    [201, { roles: ['OWNER'], attributes: { ownerId: 4 } }],
    [403, { roles: ['OWNER'], attributes: { ownerId: 5 } }],
    [403, { roles: ['COSTS'] }],
    [403, { roles: ['ADMIN'] }],
    [403, { temporaryRoles: [{ role: 'ADMIN', until: '2999-01-01T00:00:00Z', reason: 'x' }] }],
  ])('answers %i to a new user with %j', async (status, values) => {
    expect(await statusOf(manager.post('/api/users', { username: `made${++made}`, ...values }))).toBe(status);
  });

  it.each([
    [201, onNotes('READ', { fields: { cost: 'HIDE' } })],
    [201, onNotes('EDIT', { rows: { ownerId: 4, title: 'a' } })],
    [403, onNotes('READ')],
    [403, onNotes('EDIT', { rows: { or: [{ ownerId: 4 }, { title: 'a' }] } })],
    [403, onNotes('EDIT', { rows: { not: { ownerId: 4 } } })],
    [403, onNotes('EDIT', { rows: { ownerId: { user: 'id' } } })],
    [403, { includes: ['ADMIN'] }],
  ])('answers %i to a new role with %j', async (status, values) => {
    expect(await statusOf(role(`MADE${++made}`, values, manager))).toBe(status);
  });

  it('refuses to raise oneself, or to take over a stronger account', async () => {
    const [me, admin] = [`/api/users/${manager.userId}`, office.admin.userId];
    const attempts = [
      () => manager.patch(me, { attributes: { ownerId: 5 } }),
      () => manager.patch('/api/roles/READER', onNotes('EDIT')),
      () => manager.patch(`/api/users/${admin}`, { password: 'now it is mine' }),
      () => manager.post('/api/users/bulk', { filter: {}, update: { password: 'now it is mine' } }),
      () => manager.delete(`/api/users/${admin}`),
      () => manager.delete(`/api/access/users/${admin}/two-step`),
      () => manager.delete(`/api/access/users/${admin}/sessions`),
      () => manager.post('/api/access/view-as', { user: admin }),
    ];
    const statuses = [];
    for (const attempt of attempts) statuses.push(await statusOf(attempt()));
    expect(statuses).toEqual(attempts.map(() => 403));
    const { body } = await manager.post('/api/users/import', `id,displayName\n${admin},Mine\n`);
    expect(JSON.stringify(body)).toContain('access which you do not have');
    expect(await statusOf(manager.patch((await office.user()).path, { password: 'a weaker account' }))).toBe(
      200,
    );
  });
});

describe('the last administrator', () => {
  it('cannot be removed by any route', async () => {
    const id = office.admin.userId;
    const path = `/api/users/${id}`;
    await office.user({ roles: ['ADMIN'], enabled: false });
    const temporaryRoles = [{ role: 'ADMIN', until: office.inMinutes(60), reason: 'x' }];
    for (const change of [
      { roles: [] },
      { roles: [], temporaryRoles },
      { enabled: false },
      { locked: true },
      { expiresAt: office.inMinutes(60) },
    ])
      expect(await statusOf(office.admin.patch(path, change))).toBe(409);
    expect(await statusOf(office.admin.delete(path))).toBe(409);
    expect(await statusOf(office.admin.post('/api/users/bulk', { filter: {}, delete: true }))).toBe(409);
    expect(
      await statusOf(office.admin.post('/api/access/assign', { filter: {}, role: 'ADMIN', remove: true })),
    ).toBe(409);
    expect(
      JSON.stringify((await office.admin.post('/api/users/import', `id,enabled\n${id},false\n`)).body),
    ).toContain('last administrator');

    await role('BOSS');
    await office.admin.patch('/api/roles/BOSS', { includes: ['ADMIN'] });
    expect(await statusOf(office.admin.patch(path, { roles: ['BOSS'] }))).toBe(200);
    expect(await statusOf(office.admin.patch('/api/roles/BOSS', { includes: [] }))).toBe(409);
    expect(await statusOf(office.admin.post('/api/roles/BOSS/restore', { version: 1 }))).toBe(409);
  });

  it('stays when two step down at once', async () => {
    const second = await office.app.signInAs('ADMIN');
    const statuses = await Promise.all(
      [office.admin, second].map((each) => statusOf(each.patch(`/api/users/${each.userId}`, { roles: [] }))),
    );
    expect(statuses.sort()).toEqual([200, 409]);
  });
});
