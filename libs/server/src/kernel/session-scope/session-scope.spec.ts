import { Body, Controller, Get, Injectable, Module, Post } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { createScratchDatabase, startTestApp, TestClient } from 'kontor/testing';
import { initialMigration, KontorModule, runAs } from '#server';
import {
  Public,
  RequireAccess,
  Roles,
  SecurityContext,
  SessionScoped,
  type UserDetails,
  UserDetailsService,
} from 'kontor/server';
import { base, notes, PASSWORD, statusOf, useAccounts } from '../sign-in/accounts.fixture.js';

@SessionScoped()
class Basket {
  items: string[] = [];
  constructor(readonly context: SecurityContext) {}
}

@Controller('api/own')
class OwnController {
  constructor(private readonly basket: Basket) {}

  @Get('basket') read() {
    return { items: this.basket.items, of: this.basket.context.user.username };
  }
  @Post('basket') add(@Body('item') item: string) {
    this.basket.items.push(item);
  }
  @Get('open') @Public() open() {
    return { signedIn: this.basket.context.isSignedIn };
  }
  @Get('readers') @Roles('READER') readers() {}
  @Get('editors') @RequireAccess(notes, 'EDIT') editors() {}
}

@Controller('mixed')
@Public()
class MixedController {
  @Get() @Roles('OWNER') @Roles('READER') both() {}
}

const own = { providers: [Basket], controllers: [OwnController, MixedController] };
const office = useAccounts(own);

it('guards an application’s own routes', async () => {
  const callers = [
    office.app.anonymous,
    await office.app.signInAs([]),
    await office.app.signInAs('READER'),
    await office.app.signInAs('OWNER', { ownerId: 1 }),
    office.admin,
  ];
  const statuses = (path) => Promise.all(callers.map((caller) => statusOf(caller.get(path))));
  expect(await statuses('/api/own/open')).toEqual([200, 200, 200, 200, 200]);
  expect(await statuses('/api/own/basket')).toEqual([401, 200, 200, 200, 200]);
  expect(await statuses('/api/own/readers')).toEqual([401, 403, 200, 200, 200]);
  expect(await statuses('/api/own/editors')).toEqual([401, 403, 403, 200, 200]);
  expect(await statuses('/mixed')).toEqual([401, 403, 403, 200, 200]);
});

it('keeps state for one sign-in, and never shows it to another', async () => {
  const user = await office.user();
  const clients = [await user.signIn(), await user.signIn()];
  await Promise.all(
    clients.map((client, index) => client.post('/api/own/basket', { item: `item ${index}` })),
  );
  expect(await statusOf(clients[0].post('/api/own/basket', { item: 'x'.repeat(40_000) }))).toBe(413);
  for (const [index, client] of clients.entries())
    expect((await client.get('/api/own/basket')).body).toEqual({
      items: [`item ${index}`],
      of: user.username,
    });
  expect(() => office.app.nest.get(Basket).items).toThrow('nobody is signed in');
});

it('refuses fields that sessions would share', () => {
  const mapped = SessionScoped()(
    class Mapped {
      seen = new Map();
    },
  );
  expect(() => new mapped()).toThrow('Mapped.seen');
  expect(() =>
    SessionScoped()(
      class {
        #seen = 0;
        read() {
          return this.#seen;
        }
      },
    ),
  ).toThrow('#private');
});

it('shares sessions, their state and changes of access with another process', async () => {
  const user = await office.user();
  const here = await user.signIn();
  await here.post('/api/own/basket', { item: 'tea' });
  const second = await startTestApp({ ...base, ...own, databaseUrl: office.app.databaseUrl });
  try {
    const there = new TestClient(second.url, here.headers);
    expect((await there.get('/api/own/basket')).body.items).toEqual(['tea']);
    expect(await statusOf(there.get('/api/notes'))).toBe(200);
    await office.admin.patch(user.path, { roles: [] });
    expect(await statusOf(there.get('/api/notes'))).toBe(403);
  } finally {
    await second.close();
  }
  await user.signIn();
});

it('ends a live connection when its user’s access changes', async () => {
  const user = await office.user();
  const stream = await fetch(`${office.app.url}/api/desk/events`, { headers: (await user.signIn()).headers });
  await office.admin.patch(user.path, { roles: ['OWNER'] });
  expect([stream.status, await stream.text()]).toEqual([200, expect.not.stringContaining('data:')]);
});

it('runs a job as a user, and never without one', async () => {
  await office.admin.post('/api/notes', { title: 'a', cost: 5 });
  const [repository, context] = [office.app.repository(notes), office.app.nest.get(SecurityContext)];
  const [note] = await runAs(await context.load((await office.user()).username), () => repository.find());
  expect([note?.title, note?.cost]).toEqual(['a', undefined]);
  await expect(repository.find()).rejects.toThrow('no session');
  await expect(context.load('nobody')).rejects.toThrow('no user');
});

it('takes its users from a directory, inside an existing Nest application', async () => {
  const ann = { id: 'uid=ann', username: 'ann', roles: ['READER'] };
  @Injectable()
  class Directory extends UserDetailsService {
    loadUserByUsername = async (username: string) => (username === 'ann' ? { ...ann } : undefined);
    override checkPassword = async (_: UserDetails, password: string) => password === PASSWORD;
  }
  const scratch = await createScratchDatabase();
  const options = {
    ...base,
    migrations: [initialMigration([notes])],
    databaseUrl: scratch.url,
    userDetailsService: Directory,
  };
  @Module({ ...own, imports: [KontorModule.forRoot(options)] })
  class Existing {}
  const nest = await NestFactory.create(Existing, { logger: false, abortOnError: false });
  try {
    await nest.listen(0, '127.0.0.1');
    const stranger = new TestClient(await nest.getUrl());
    expect(await statusOf(stranger.post('/api/auth/login', { username: 'ann', password: 'wrong' }))).toBe(
      401,
    );
    const { headers } = await stranger.post('/api/auth/login', { username: 'ann', password: PASSWORD });
    const client = new TestClient(stranger.url, { Cookie: headers.getSetCookie()[0] });
    expect(await statusOf(client.get('/api/own/readers'))).toBe(200);
    expect(
      await statusOf(
        client.post('/api/auth/password', { oldPassword: PASSWORD, newPassword: 'another good one' }),
      ),
    ).toBe(409);
    ann.roles = [];
    expect(await statusOf(client.get('/api/own/readers'))).toBe(403);
    ann.id = 'uid=someone else';
    expect(await statusOf(client.get('/api/auth/me'))).toBe(401);
  } finally {
    await nest.close();
    await scratch.drop();
  }
});
