import { validate } from '@readme/openapi-parser';
import {
  children,
  choice,
  date,
  defineContainer,
  defineRole,
  grant,
  integer,
  money,
  reference,
  sum,
  text,
} from 'kontor/core';
import { startTestApp, type TestApp, type TestClient } from 'kontor/testing';
import type { OpenApiDocument } from './document-types.js';

const vendors = defineContainer('vendors', { id: text({ max: 5 }), fields: { name: text() } });
const billLines = defineContainer('billLines', {
  fields: { billId: reference('bills', { required: true }), price: money({ required: true, min: 0 }) },
});
const bills = defineContainer('bills', {
  title: { en: 'Bills <b>&</b>', de: 'Rechnungen' },
  fields: {
    title: text({ required: true, max: 40 }),
    vendorId: reference(vendors),
    due: date(),
    margin: money(),
    status: choice(['open', 'paid'], { required: true, default: 'open' }),
    lines: children(billLines),
    total: sum('lines', 'price'),
  },
  states: { field: 'status' },
  actions: { pay: { from: ['open'], to: 'paid', input: { days: integer({ required: true }) } } },
});
const clerk = defineRole('CLERK', {
  name: 'Clerk',
  grants: [
    grant(bills, 'READ', {
      fields: { margin: 'HIDE', 'lines.price': 'HIDE' },
      tabs: { history: 'HIDE' },
      actions: { pay: 'EDIT', export: 'HIDE' },
    }),
  ],
});

let app: TestApp;
let admin: TestClient;
beforeAll(async () => {
  app = await startTestApp({
    containers: [vendors, bills],
    roles: [clerk],
  });
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());

const documentFor = async (client: TestClient) =>
  (await client.get<OpenApiDocument>('/api/openapi.json')).body;
const routesOf = ({ paths }: OpenApiDocument) =>
  Object.entries(paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method} ${path}`),
  );

test.each([[['ADMIN']], [['CLERK']], [[]]])('the document for %j is valid OpenAPI', async (roles) => {
  const document = await documentFor(await app.signInAs(roles));
  expect(await validate(JSON.parse(JSON.stringify(document)))).toMatchObject({ valid: true, warnings: [] });
});

test('it describes records as they are read and written', async () => {
  const { schemas } = (await documentFor(admin)).components;
  const { body } = await admin.post('/api/bills', { title: 'Rent', lines: [{ price: '1.50' }] });
  expect(Object.keys(schemas.bills?.properties ?? {}).sort()).toEqual(
    [...new Set([...Object.keys(body), '_labels', '_access'])].sort(),
  );
  expect(schemas.bills?.properties).toMatchObject({
    title: { type: 'string', maxLength: 40 },
    vendorId: { type: 'string', nullable: true },
    due: { format: 'date' },
    total: { type: 'string', format: 'decimal' },
    status: { enum: ['open', 'paid'] },
  });
  expect(schemas.bills_create?.required).toEqual(['title']);
  expect(Object.keys(schemas.bills_create?.properties ?? {})).toEqual([
    'id',
    'title',
    'vendorId',
    'due',
    'margin',
    'lines',
  ]);
  expect(schemas.vendors_create?.required).toEqual(['id']);
  expect([schemas.users?.properties?.password, schemas.users_create?.properties?.password?.format]).toEqual([
    undefined,
    'password',
  ]);
});

test('every route that it names exists', async () => {
  const unknown = (await admin.get('/api/nothing')).body.message;
  // One of these would end the sign-in, and the other never ends.
  for (const route of routesOf(await documentFor(admin)).filter((route) => !/logout|events/.test(route))) {
    const [method = '', path = ''] = route.replace(/\{\w+\}/g, '999').split(' ');
    const { status, body } = await admin.request(
      method.toUpperCase(),
      path,
      method === 'get' ? undefined : {},
    );
    const isMissing =
      status === 404 && (body.message === unknown || String(body.message).startsWith('Cannot'));
    expect([route, isMissing || status === 403 || status >= 500]).toEqual([route, false]);
  }
});

test('it names nothing that the caller cannot use or see', async () => {
  const client = await app.signInAs('CLERK');
  const document = await documentFor(client);
  expect(routesOf(document).filter((route) => route.includes('/bills'))).toEqual([
    'get /api/bills',
    'get /api/bills/summary',
    'post /api/bills/bulk',
    'get /api/bills/{id}',
    'post /api/bills/{id}/actions/pay',
  ]);
  const page = (await client.get<string>('/api/docs')).body.replace(/<style>.*<\/style>/s, '');
  for (const text of [JSON.stringify(document), page])
    expect(text).not.toMatch(/margin|price|"total"|vendors|securityLog|\/users/);
});

test('the page needs no script, keeps titles as text, and asks a stranger to sign in', async () => {
  const { status, headers, body } = await admin.get<string>('/api/docs');
  expect([status, headers.get('Content-Type')]).toEqual([200, 'text/html; charset=utf-8']);
  expect(body).toContain('/api/bills/{id}/actions/pay');
  expect(body).toContain('Bills &#60;b&#62;&#38;');
  expect(body).not.toMatch(/<script|https?:/);
  expect((await admin.request('GET', '/api/docs', undefined, { 'Accept-Language': 'de' })).body).toContain(
    'Rechnungen',
  );
  expect(await app.anonymous.get('/api/docs')).toMatchObject({
    status: 401,
    body: expect.stringContaining('Sign in'),
  });
  expect((await app.anonymous.get('/api/openapi.json')).status).toBe(401);
});
