import { Body, Controller, Get, HttpCode, Param, Post, Query } from '@nestjs/common';
import { defineContainer, Refusal, text } from 'kontor/core';
import { Roles, Route } from 'kontor/server';
import { startTestApp, type TestApp, TestClient } from 'kontor/testing';
import { z } from 'zod';
import * as mini from 'zod/mini';

const PARCEL = z.strictObject({
  to: z.email(),
  note: z.string().min(2).max(5).optional(),
  speed: z.enum(['slow', 'fast']).default('slow'),
  code: z.string().length(3, 'Use the three letters on the label.').optional(),
  items: z.array(z.object({ count: z.int().min(1), weight: z.number().lt(30).optional() })).min(1),
});

const TAKEN = z.object({
  name: z.string().refine(async (name) => {
    if (name === 'taken') throw new Refusal({ en: 'It is taken.', de: 'Er ist vergeben.' }, { status: 409 });
    return name !== 'odd';
  }),
});

/** What any library gives that follows Standard Schema. */
const EVEN = {
  '~standard': {
    validate: ({ n }) =>
      n % 2 ? { issues: [{ message: 'is odd', path: [{ key: 'n' }] }] } : { value: { half: n / 2 } },
  },
};

@Controller('api/parcels')
class ParcelsController {
  @Post()
  @Roles('CLERK')
  @Route({ summary: 'Send', body: PARCEL })
  send(@Body() parcel) {
    return parcel;
  }

  @Get(':depot/:shelf')
  @Route({
    summary: 'Find',
    params: z.object({ shelf: z.coerce.number().max(9) }),
    query: mini.object({ late: mini.stringbool() }),
  })
  find(@Param() params, @Query('late') late) {
    return { ...params, late };
  }

  @Get()
  @Route({
    summary: 'List',
    query: z.object({ tag: z.array(z.string()).default([]), since: z.coerce.date().optional() }),
  })
  list(@Query() query) {
    return query;
  }

  @Post('names')
  @Route({ summary: 'Name', body: TAKEN })
  name() {
    return {};
  }

  @Post('halves')
  @HttpCode(200)
  @Route({ summary: 'Halve', body: EVEN })
  halve(@Body('half') half) {
    return { half };
  }
}

const notes = defineContainer('notes', { fields: { title: text() } });
const valid = { to: 'a@example.com', items: [{ count: 1 }] };
let app: TestApp;
let admin: TestClient;

beforeAll(async () => {
  app = await startTestApp({ containers: [notes], controllers: [ParcelsController] });
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

describe('a route of an application', () => {
  test('gets what its schemas make of a request', async () => {
    expect((await admin.post('/api/parcels', valid)).body).toEqual({ ...valid, speed: 'slow' });
    expect((await admin.get('/api/parcels/north/7?late=true')).body).toEqual({
      depot: 'north',
      shelf: 7,
      late: true,
    });
    expect((await admin.post('/api/parcels/halves', { n: 4 })).body).toEqual({ half: 2 });
  });

  test('takes a list of one in its query, and describes a date', async () => {
    expect((await admin.get('/api/parcels?tag=a')).body).toEqual({ tag: ['a'] });
    expect((await admin.get('/api/parcels?tag=a&tag=b&constructor=c')).body).toEqual({ tag: ['a', 'b'] });
    expect((await admin.get('/api/openapi.json')).body).toHaveProperty(
      ['paths', '/api/parcels', 'get', 'parameters', 1, 'schema'],
      { type: 'string', format: 'date-time' },
    );
  });

  test('is refused where a schema is none', () => {
    const query = JSON.parse('{"tag":{}}');
    expect(() => Route({ summary: 'List', query })).toThrow('The query of the route "List" is not a schema.');
  });

  test.each([
    [{ to: undefined }, '“to” must be given.'],
    [{ to: null }, '“to” must be text.'],
    [{ to: 'nobody' }, '“to” must have this format: email.'],
    [{ note: 'x' }, 'The length of “note” must be at least 2.'],
    [{ note: 'far too long' }, 'The length of “note” must be at most 5.'],
    [{ speed: 'now' }, '“speed” must be one of: slow, fast.'],
    [{ items: {} }, '“items” must be a list.'],
    [{ items: [] }, '“items” must not be empty.'],
    [{ items: [1] }, '“items.0” must be a JSON object.'],
    [{ items: [{ count: 1.5 }] }, '“items.0.count” must be a whole number.'],
    [{ items: [{ count: 0 }] }, '“items.0.count” must be at least 1.'],
    [{ items: [{ count: 1, weight: 30 }] }, '“items.0.weight” must be less than 30.'],
    [{ colour: 'red' }, '“colour” is not known here.'],
    [{ code: 'ab' }, '“code”: Use the three letters on the label.'],
  ])('refuses %j by its cause', async (change, message) => {
    const { status, body } = await admin.post('/api/parcels', { ...valid, ...change });
    expect({ status, body }).toEqual({ status: 400, body: { message } });
  });

  test('checks the path and the query', async () => {
    expect((await admin.get('/api/parcels/north/10?late=true')).body.message).toBe(
      '“shelf” must be at most 9.',
    );
    expect((await admin.get('/api/parcels/north/1')).body.message).toBe('“late” must be given.');
  });

  test.each([
    ['de', '„to“ muss angegeben werden.'],
    ['ru', '«to» нужно указать.'],
  ])('says so in %s', async (language, message) => {
    const { body } = await admin.request('POST', '/api/parcels', {}, { 'Accept-Language': language });
    expect(body).toEqual({ message });
  });

  test('may wait for a check, and refuse in its own way', async () => {
    const statusOf = async (name: string) => (await admin.post('/api/parcels/names', { name })).status;
    expect([await statusOf('free'), await statusOf('odd'), await statusOf('taken')]).toEqual([201, 400, 409]);
  });

  test('passes on the words of another library', async () => {
    expect(await admin.post('/api/parcels/halves', { n: 3 })).toMatchObject({
      status: 400,
      body: { message: '“n”: is odd' },
    });
  });

  test('tells nothing of its schema to those whom it does not let in', async () => {
    expect((await app.anonymous.post('/api/parcels', {})).status).toBe(401);
    expect((await (await app.signInAs([])).post('/api/parcels', {})).status).toBe(403);
  });
});

describe('Kontor’s own routes', () => {
  const deep = JSON.parse('['.repeat(100) + ']'.repeat(100));

  test.each([
    ['POST /api/notes', [], 400, 'JSON object'],
    ['POST /api/notes', undefined, 400, 'JSON object'],
    ['PATCH /api/notes/1', [], 400, 'JSON object'],
    ['POST /api/notes/1/actions/any', [], 400, 'JSON object'],
    ['POST /api/notes/1/restore', { version: '1' }, 400, '“version”'],
    ['POST /api/notes/bulk', { delete: true }, 400, '“filter” must be given'],
    ['POST /api/notes/bulk', { filter: null, delete: true }, 400, '“filter” must be a JSON object'],
    ['POST /api/notes/bulk', { filter: {} }, 400, 'one of'],
    ['POST /api/notes/bulk', { filter: {}, delete: false }, 400, '“delete”'],
    ['POST /api/notes/bulk', { filter: {}, delete: true, update: {} }, 400, 'one of'],
    ['POST /api/notes/bulk', { filter: {}, delete: true, dryRun: true }, 400, '“dryRun”'],
    ['POST /api/auth/login?username=a&password=b', {}, 400, '“username” must be given'],
    ['POST /api/auth/login', { username: 'a\0', password: 'b' }, 400, '“username”'],
    ['POST /api/auth/login', { username: 'a', password: 'b', code: '' }, 401, 'password'],
    [
      'POST /api/auth/password',
      { oldPassword: 'a', newPassword: '' },
      400,
      '“newPassword” must not be empty',
    ],
    ['POST /api/auth/two-step', { password: 1 }, 400, '“password” must be text'],
    ['POST /api/auth/tokens', { name: 'x'.repeat(101) }, 400, 'at most 100'],
    ['POST /api/auth/tokens', { name: 'x', expiresAt: 1 }, 400, '“expiresAt”'],
    ['POST /api/auth/tokens', { name: 'x', expiresAt: 'soon' }, 422, 'future'],
    ['POST /api/access/assign', { role: 'ADMIN' }, 400, '“filter”'],
    ['POST /api/access/assign', { role: 'ADMIN', filter: {}, remove: 'true' }, 400, '“remove”'],
    ['POST /api/access/view-as', {}, 400, '“user”'],
    ['POST /api/desk/views', { name: 'x' }, 404, 'container'],
    ['POST /api/desk/views', { container: 'notes' }, 422, 'equired'],
    ['POST /api/desk/views', { container: 'notes', name: 'x', columns: 'title' }, 400, '“columns”'],
    ['PUT /api/desk/drafts/a', { value: deep }, 400, '“value”'],
    ['PUT /api/desk/preferences/a', { value: deep }, 413, ''],
    ['PUT /api/desk/preferences/%20', { value: 1 }, 422, 'equired'],
  ])('%s refuses what does not fit (%#)', async (route, given, status, cause) => {
    const [method, path] = route.split(' ');
    const answer = await admin.request(method, path, given);
    expect([answer.status, answer.body.message]).toEqual([status, expect.stringContaining(cause)]);
    expect(Object.keys(answer.body)).toEqual(status === 422 ? ['message', 'errors'] : ['message']);
  });

  test('refuse a token where the owner is wanted, whatever it sends', async () => {
    const { token } = (await admin.post('/api/auth/tokens', { name: 'Script', expiresAt: null })).body;
    const script = new TestClient(app.url, { Authorization: `Bearer ${token}` });
    for (const path of ['auth/tokens', 'auth/password', 'auth/two-step', 'access/view-as'])
      expect((await script.post(`/api/${path}`, {})).status).toBe(403);
  });
});
