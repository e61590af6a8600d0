import {
  defineContainer,
  defineFieldType,
  defineRole,
  email,
  grant,
  Invalid,
  phone,
  reference,
  text,
  url,
} from 'kontor/core';
import { createSample, sampleOf, startTestApp } from 'kontor/testing';
import { duration, iban, rating } from '../../core/src/fields/own-types.fixture.js';

/** Its JSON is an object. */
const point = defineFieldType('point', text({ max: 40 }), {
  parse: (input) =>
    Number.isFinite(input.x) && Number.isFinite(input.y) ? input : new Invalid('Must be a point'),
  encode: ({ x, y }) => `${x} ${y}`,
  decode: (stored) => ({ x: Number(stored.split(' ')[0]), y: Number(stored.split(' ')[1]) }),
  schema: { type: 'object' },
  sample: (serial) => ({ x: serial, y: 0 }),
});

const people = defineContainer('people', {
  search: ['mail', 'site', 'tel', 'account'],
  fields: {
    mail: email({ unique: true }),
    site: url(),
    tel: phone(),
    account: iban(),
    stars: rating(),
    took: duration(),
    at: point(),
  },
});
const notes = defineContainer('notes', { fields: { person: reference(people) } });
const roles = [
  defineRole('SHORT', { name: 'Short', grants: [grant(people, 'EDIT', { rows: { took: { lt: 'PT2H' } } })] }),
];

const ANN = {
  mail: 'Ann@example.com',
  site: 'https://example.com/Ann',
  tel: '+49 30 23125-12',
  account: 'DE89370400440532013000',
  stars: 4,
  took: 'PT10H0M',
  at: { x: 1, y: 2 },
};
const BOB = { mail: '=bob@müller.de', tel: '030 23125', stars: 2, took: 'PT1H30M' };

let app, admin;
beforeAll(async () => {
  app = await startTestApp({ containers: [people, notes], roles });
  admin = await app.signInAs('ADMIN');
});
afterAll(() => app.close());
const clear = async () => {
  for (const name of ['notes', 'people']) await admin.post(`/api/${name}/bulk`, { delete: true, filter: {} });
};
beforeEach(async () => {
  await clear();
  for (const values of [ANN, BOB]) expect((await admin.post('/api/people', values)).status).toBe(201);
});

const mails = async (query, client = admin) =>
  (await client.get('/api/people', query)).body.map(({ mail }) => mail);

test('values are stored in one spelling, and each that is wrong is named', async () => {
  const typed = { site: ' Example.com ', account: 'de89 3704 0044 0532 0130 00', took: 'PT90M' };
  const { id } = (await admin.post('/api/people', typed)).body;
  expect((await admin.get(`/api/people/${id}`)).body).toMatchObject({
    site: 'https://example.com',
    account: ANN.account,
    took: 'PT1H30M',
  });

  const wrong = { mail: 'ann', site: 'javascript:alert(1)', tel: 'x', account: 'DE1', stars: 6, took: 90 };
  expect((await admin.post('/api/people', wrong)).body.errors).toEqual({
    mail: 'Must be one email address, such as name@example.com',
    site: 'Must be a web address, such as https://example.com',
    tel: expect.stringContaining('Must be one phone number'),
    account: 'Must be an IBAN',
    stars: 'Must be at most 5',
    took: 'Must be a duration',
  });
  expect((await admin.post('/api/people', { mail: ' Ann@EXAMPLE.com' })).body.errors).toHaveProperty('mail');
});

test.each([
  [{ mail: 'Ann@EXAMPLE.COM' }, ANN],
  [{ mail: { contains: 'MULLER' } }, BOB],
  [{ site: 'example.com/Ann' }, ANN],
  [{ account: 'de89 3704 0044 0532 0130 00' }, ANN],
  [{ stars: { lt: 3 } }, BOB],
  [{ took: { gt: 'PT9H' } }, ANN],
  [{ took: ['PT90M'] }, BOB],
  [{ at: { eq: { y: 2, x: 1 } } }, ANN],
  [{ q: 'example.com/ann' }, ANN],
  [{ q: '030 231' }, BOB],
])('the filter %j finds its record', async (filter, { mail }) => {
  expect(await mails({ filter })).toEqual([mail]);
});

test('an encoded type sorts, groups, adds up and bounds a row rule by what is stored', async () => {
  expect(await mails({ sort: ['took', 'ASC'] })).toEqual([BOB.mail, ANN.mail]);
  const summary = async (query) => (await admin.get('/api/people/summary', query)).body;
  expect(await summary({ sum: ['took', 'stars'] })).toMatchObject([{ sum: { took: 'PT11H30M', stars: 6 } }]);
  expect(await summary({ by: ['took'] })).toMatchObject([
    { group: { took: BOB.took } },
    { group: { took: ANN.took } },
  ]);
  expect((await admin.get('/api/people', { filter: { took: 90 } })).status).toBe(400);

  const user = await app.signInAs('SHORT');
  expect(await mails({}, user)).toEqual([BOB.mail]);
  expect((await user.post('/api/people', { took: 'PT3H' })).status).toBe(403);
});

test.each(['format=csv', 'format=xlsx', 'format=csv&labels=true&locale=de'])(
  'an export with %s is imported as it was',
  async (query) => {
    const file = await fetch(`${app.url}/api/people/export?${query}`, { headers: admin.headers });
    const bytes = new Uint8Array(await file.arrayBuffer());
    await clear();

    expect((await admin.post('/api/people/import', bytes)).body).toEqual({ created: 2, updated: 0 });
    expect((await admin.get('/api/people', { sort: ['id', 'ASC'] })).body).toMatchObject([ANN, BOB]);
  },
);

test('a file holds what the type writes, and may hold what people type', async () => {
  expect((await admin.get('/api/people/export', { columns: ['stars', 'took'] })).body).toContain('2,1:30');

  const file = 'mail;site;tel;took\n Ann@EXAMPLE.com ;www.example.org;(030)  23125 x4;0:45\n';
  expect((await admin.post('/api/people/import', file)).body).toEqual({ created: 0, updated: 1 });
  expect((await admin.get('/api/people', { filter: { mail: ANN.mail } })).body).toMatchObject([
    { site: 'https://www.example.org', tel: '(030) 23125 x4', took: 'PT0H45M' },
  ]);
  expect((await admin.post('/api/notes/import', 'person\nann@example.com\n')).status).toBe(200);

  const { body } = await admin.post('/api/people/import', 'mail,took\nann,1:00\nb@example.com,soon\n');
  expect(body.rows).toMatchObject([
    { row: 2, field: 'mail', message: expect.stringContaining('one email address') },
    { row: 3, field: 'took', message: 'Must be a duration (is “soon”)' },
  ]);
});

test('history restores a value of any type', async () => {
  const [{ id, version }] = (await admin.get('/api/people', { filter: { mail: ANN.mail } })).body;
  await admin.patch(`/api/people/${id}`, { took: 'PT1M', at: { x: 5, y: 5 } });

  expect((await admin.post(`/api/people/${id}/restore`, { version })).body).toMatchObject(ANN);
});

test('each type has samples and a schema', async () => {
  const values = await sampleOf(app, people);
  expect(Object.keys(values)).toEqual(Object.keys(people.fields));
  expect(await createSample(app, people, values)).toMatchObject(values);
  await createSample(app, people);

  expect((await admin.get('/api/openapi.json')).body.components.schemas.people.properties).toMatchObject({
    mail: { type: 'string', format: 'email', maxLength: 254 },
    site: { type: 'string', format: 'uri' },
    stars: { type: 'integer', minimum: 1, maximum: 5 },
    took: { type: 'string', format: 'duration', nullable: true },
  });
});
