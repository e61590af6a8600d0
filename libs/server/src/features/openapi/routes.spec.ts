import {
  All,
  Body,
  Controller,
  Get,
  HttpCode,
  type INestApplication,
  Module,
  Post,
  Put,
  Query,
  VersioningType,
} from '@nestjs/common';
import { NestFactory, RouterModule } from '@nestjs/core';
import { validate } from '@readme/openapi-parser';
import { defineContainer, defineRole, defineTreeContainer, grant, reference, text } from 'kontor/core';
import { defineFeature, KontorModule, Public, RequireAccess, Roles, Route } from 'kontor/server';
import { initialMigration } from '#server';
import { createScratchDatabase, startTestApp, type TestApp, TestClient } from 'kontor/testing';
import { z } from 'zod';
import type { OpenApiDocument } from './document-types.js';

const notes = defineContainer('notes', { fields: { title: text() }, actions: { pin: {} } });
const folders = defineTreeContainer('folders', {
  parent: 'parentId',
  fields: { parentId: reference('folders') },
});
const reader = defineRole('READER', { name: 'Reader', grants: [grant(notes, 'READ')] });

const OUTLINE = z.object({
  title: z.string().max(20),
  get parts() {
    return z.array(OUTLINE).optional();
  },
});

@Controller('api/outlines')
class OutlinesController {
  @Put(':page')
  @RequireAccess(notes, 'EDIT')
  @Route({
    summary: 'Store an <outline>',
    params: z.object({ page: z.coerce.number().int() }),
    query: z.object({ mode: z.enum(['add', 'replace']).describe('What becomes of the old one.') }),
    body: OUTLINE,
    answer: z.object({ at: z.date(), words: z.int() }).meta({ id: 'notes' }),
  })
  store() {}

  @Get()
  @Route({ summary: 'For a guard of its own', listedFor: ({ roles }) => roles.includes('ADMIN') })
  list() {}
}

@Controller()
class PlainController {
  @Post('api/reports/sales')
  @HttpCode(202)
  @Roles('MANAGER')
  startSalesReport(@Query('year') _year, @Body() _body) {}

  @Get(['welcome', 'hello/:name'])
  @Public()
  welcome() {}

  @All('api/files{/*path}')
  files() {}
}

let app: TestApp;
let admin: TestClient;
beforeAll(async () => {
  app = await startTestApp({
    containers: [notes, folders],
    roles: [reader],
    features: [defineFeature({ name: 'outlines', controllers: [OutlinesController] })],
    controllers: [PlainController],
  });
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

const documentFor = async (client: TestClient, path = '/api/openapi.json') =>
  (await client.get<OpenApiDocument>(path)).body;
const operationsOf = ({ paths }: OpenApiDocument) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.entries(methods).map(([method, operation]) => ({ route: `${method} ${path}`, ...operation })),
  );
const routesOf = (document: OpenApiDocument) => operationsOf(document).map(({ route }) => route);

/** What Express has been given to answer. */
function mountedIn(nest: INestApplication): string[] {
  return nest
    .getHttpAdapter()
    .getInstance()
    .router.stack.flatMap(({ route }) =>
      Object.keys(route?.methods ?? {}).map((method) => `${method} ${route.path.replace(/:(\w+)/g, '{$1}')}`),
    );
}

test('the document lists what the router serves, and is valid', async () => {
  const document = await documentFor(admin);
  const comparable = (routes: string[]) =>
    routes
      // Nobody can use all the routes of Kontor's own containers, or run an action where there is none.
      .filter((route) => !/\/api\/(users|roles|securityLog|files|folders\/\{id\}\/actions)\b/.test(route))
      .map((route) => route.replace('actions/pin', 'actions/{name}'))
      .sort();

  expect(comparable(routesOf(document))).toEqual(comparable(mountedIn(app.nest)));
  expect(mountedIn(app.nest)).toEqual(
    expect.arrayContaining(
      routesOf(document).filter((route) => !route.includes('/api/files') && !route.includes('/actions/')),
    ),
  );
  const ids = operationsOf(document).map(({ operationId }) => operationId);
  expect(new Set(ids).size).toBe(ids.length);
  expect(await validate(structuredClone(document))).toMatchObject({ valid: true, warnings: [] });
});

test('each of Kontor’s own routes says what it answers', async () => {
  const silent = operationsOf(await documentFor(admin)).filter(
    ({ responses }) => !Object.values(responses)[0].content,
  );
  expect(new Set(silent.flatMap(({ tags }) => tags))).toEqual(
    new Set(['outlines', 'reports', 'welcome', 'hello', 'files']),
  );
});

test('clients that were generated from a release keep their names', async () => {
  const ofNotes = 'list create summary bulk export import get update put delete run_pin history restore';
  expect(operationsOf(await documentFor(admin)).map(({ operationId }) => operationId)).toEqual(
    expect.arrayContaining([
      ...['login', 'logout', 'me', 'createToken', 'health'].map((name) => `auth_${name}`),
      ...ofNotes.split(' ').map((name) => `notes_${name}`),
    ]),
  );
});

test('a described route has its parameters, body and answer', async () => {
  const { paths, components } = await documentFor(admin);
  const { parameters, requestBody, responses } = paths['/api/outlines/{page}'].put;
  const named = ({ $ref }) => components.schemas[$ref.split('/').at(-1)];
  const outline = requestBody.content['application/json'].schema;

  expect(parameters).toEqual([
    { name: 'page', in: 'path', required: true, schema: { type: 'integer' } },
    {
      name: 'mode',
      in: 'query',
      required: true,
      description: 'What becomes of the old one.',
      schema: { type: 'string', enum: ['add', 'replace'] },
    },
  ]);
  expect(named(outline)).toMatchObject({
    required: ['title'],
    properties: { title: { maxLength: 20 }, parts: { items: outline } },
  });
  expect(named(responses[200].content['application/json'].schema).required).toEqual(['at', 'words']);
  expect(components.schemas.notes.properties).toHaveProperty('title');
  expect((await admin.get('/api/docs')).body).toContain('Store an &#60;outline&#62;');
});

test('a route without a description has what Nest knows of it', async () => {
  const { paths } = await documentFor(admin);
  expect(paths['/api/reports/sales'].post).toMatchObject({
    summary: 'Start sales report',
    parameters: [{ name: 'year', in: 'query' }],
    requestBody: { content: { 'application/json': {} } },
    responses: { 202: {} },
  });
  expect(paths['/hello/{name}'].get).toMatchObject({
    security: [],
    parameters: [{ name: 'name', in: 'path' }],
  });
  for (const path of ['/api/files', '/api/files/{path}'])
    expect(Object.keys(paths[path])).toEqual(['get', 'post', 'put', 'patch', 'delete']);
});

test('a reader is shown only the routes that they may use', async () => {
  const client = await app.signInAs('READER');
  const routes = routesOf(await documentFor(client));
  expect(routes).toEqual(
    expect.arrayContaining(['post /api/auth/password', 'get /api/desk/views', 'get /welcome']),
  );
  expect(routes.filter((route) => /outlines|reports|access|tree|folders|refused/.test(route))).toEqual([]);

  const { token } = (await client.post('/api/auth/tokens', { name: 'Script' })).body;
  const script = new TestClient(app.url, { Authorization: `Bearer ${token}` });
  expect(routesOf(await documentFor(script)).filter((route) => route.includes('/auth/'))).toEqual([
    'post /api/auth/login',
    'post /api/auth/logout',
    'get /api/auth/me',
  ]);
});

test.each([
  ['get /api/auth/me'],
  ['get /api/auth/account'],
  ['post /api/auth/tokens', '', { name: 'Shop' }],
  ['get /api/auth/tokens'],
  ['post /api/auth/two-step', '', { password: 'only for tests' }],
  ['get /api/access/explain', '?user=1&container=notes'],
  ['post /api/desk/views', '', { container: 'notes', name: 'All', sort: ['id', 'asc'] }],
  ['post /api/import/preview', '?container=notes', 'title\nTea\n'],
  ['post /api/notes/import', '', 'title,other\nTea,1\n'],
  ['get /api/notes/summary'],
])('%s answers as it is described', async (route, query = '', given = undefined) => {
  const [method, path] = route.split(' ');
  const { paths, components } = await documentFor(admin);
  const { status, body } = await admin.request(method.toUpperCase(), path + query, given);
  const { schema } = paths[path][method].responses[status].content['application/json'];
  const whole = JSON.stringify({ ...schema, definitions: components.schemas }).replaceAll(
    '#/components/schemas/',
    '#/definitions/',
  );

  expect(
    z.fromJSONSchema(JSON.parse(whole), { defaultTarget: 'openapi-3.0' }).safeParse(body).error,
  ).toBeUndefined();
});

test('it follows a host’s prefix, versions and module paths', async () => {
  @Controller({ path: 'stock', version: ['1', '2'] })
  class StockController {
    @Get()
    count() {}
  }
  @Module({ controllers: [StockController] })
  class StockModule {}

  const scratch = await createScratchDatabase();
  const password = 'a long test phrase';
  process.env.KONTOR_ADMIN_PASSWORD = password;
  const kontor = KontorModule.forRoot({
    containers: [notes],
    migrations: [initialMigration([notes])],
    databaseUrl: scratch.url,
  });
  @Module({ imports: [kontor, StockModule, RouterModule.register([{ path: 'depot', module: StockModule }])] })
  class HostModule {}
  const host = await NestFactory.create(HostModule, { logger: false });
  try {
    await host.setGlobalPrefix('erp').enableVersioning({ type: VersioningType.URI }).listen(0, '127.0.0.1');
    const url = await host.getUrl();
    const { headers } = await new TestClient(url).post('/erp/api/auth/login', {
      username: 'admin',
      password,
    });
    const client = new TestClient(url, { Cookie: headers.getSetCookie()[0].split(';')[0] });

    expect(routesOf(await documentFor(client, '/erp/api/openapi.json'))).toEqual(
      expect.arrayContaining([
        'get /erp/v1/depot/stock',
        'get /erp/v2/depot/stock',
        'get /erp/api/notes/{id}',
      ]),
    );
  } finally {
    await host.close();
    await scratch.drop();
  }
});
