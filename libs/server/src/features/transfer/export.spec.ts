import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import { strFromU8, unzipSync } from 'fflate';
import { startTestApp } from 'kontor/testing';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportCommand, importCommand } from './commands.js';
import { download, shop } from './shop.fixture.js';

let app, admin;
const PARTNERS = ['007', '=A', 'a;b', ' padded '];
beforeAll(async () => {
  app = await startTestApp(shop);
  admin = await app.signInAs('ADMIN');
  for (const [index, id] of PARTNERS.entries())
    await admin.post('/api/partners', { id, name: `Partner ${index}` });
  const rows = Array.from({ length: 2154 }, (_, index) => `${index + 2},Good ${index},${index % 3},,,`);
  const file = `id,name,stock,price,since,owner\n1,=1+1,9,-1234.5,1997-08-02,keeper\n${rows.join('\n')}`;
  expect((await admin.post('/api/goods/import', file)).body).toEqual({ created: 2155, updated: 0 });
});
afterAll(() => app.close());

const FIRST = 'filter={"id":1}&columns=["name","price","since"]';
const csv = async (query, client = admin) =>
  parse(await download(client, `/api/goods/export?${query}`), { bom: true });

test('2,155 rows sorted by a column with ties come once each, in order', async () => {
  const [header, ...rows] = await csv('format=csv&sort=["stock","DESC"]&columns=["stock","id"]');
  expect(header).toEqual(['stock', 'id']);
  expect([rows.length, new Set(rows.map(([, id]) => id)).size]).toEqual([2155, 2155]);
  expect(rows).toEqual(rows.toSorted((a, b) => b[0] - a[0] || a[1] - b[1]));
});

test('CSV keeps formulas as text, and suits a German Excel on request', async () => {
  expect(await csv(FIRST)).toEqual([
    ['name', 'price', 'since'],
    ["'=1+1", '-1234.50', '1997-08-02'],
  ]);
  const headers = { 'Accept-Language': 'de', 'Time-Zone': 'Pacific/Auckland' };
  const german = await download(admin, `/api/goods/export?${FIRST}&locale=de-DE&labels=true`, { headers });
  expect(String(german)).toBe("\ufeffName;Preis;Since\r\n'=1+1;-1234,50;1997-08-02\r\n");
});

test('XLSX has real numbers and dates, and text that is no formula', async () => {
  const parts = unzipSync(await download(admin, `/api/goods/export?format=xlsx&${FIRST}`));
  expect(strFromU8(parts['xl/worksheets/sheet1.xml'])).toMatch(
    /<c r="A2" s="\d" t="inlineStr"><is><t[^>]*>=1\+1<\/t><\/is><\/c><c r="B2" s="\d"><v>-1234.50<\/v><\/c><c r="C2" s="3"><v>35644</,
  );
});

test('hidden fields and rows without the action are nowhere', async () => {
  const reader = await app.signInAs('READER');
  const rows = await csv('filter={"id":1}', reader);
  expect(rows[0]).toEqual(['id', 'code', 'name', 'partnerId', 'stock', 'since', 'owner']);
  expect(rows.join()).not.toContain('1234');
  expect((await reader.get('/api/goods/export?columns=["price"]')).status).toBe(400);
  expect((await reader.get('/api/partners/export')).status).toBe(403);
  expect(await csv('columns=["id"]', await app.signInAs('KEEPER'))).toEqual([['id'], ['1']]);
});

test.each(['format=pdf', 'filter={"nope":1}', 'sort=["nope","ASC"]', 'columns="name"', 'locale=_'])(
  'refuses %s',
  async (query) => expect((await admin.get(`/api/goods/export?${query}`)).status).toBe(400),
);

describe('an export imports back with nothing changed', () => {
  const optional = (values) => fc.option(values, { freq: 6 });
  const scaled = (digits, scale) =>
    fc
      .oneof(fc.bigInt(-(10n ** digits) + 1n, 10n ** digits - 1n), fc.bigInt(1000n, 999_999n))
      .map((units) => `${units}e-${scale}`);
  const pieces = [
    '=1+1',
    "'",
    '-',
    '+',
    '@',
    '"',
    ',',
    ';',
    '|',
    '\t',
    '\n',
    '\r',
    '\r\n',
    ' ',
    '_x0041_',
    '&lt;',
    '<',
    '05',
    'sep=;',
    '\ufeff',
    '\uffff',
    '\x01',
    'é',
    'e\u0301',
    '😀',
  ];
  const words = fc
    .array(fc.oneof(fc.constantFrom(...pieces), fc.string({ maxLength: 3 })), { maxLength: 5 })
    .map((list) => list.join(''));
  const instants = fc.oneof(
    ...[
      ['0001-01-02', '9999-12-30'],
      ['1899-12-01', '1900-04-01'],
      ['2026-10-24T23:00Z', '2026-10-25T03:00Z'],
    ].map(([min, max]) =>
      fc
        .date({ min: new Date(min), max: new Date(max), noInvalidDate: true })
        .map((instant) => instant.toISOString()),
    ),
  );
  const sample = fc.record({
    words: optional(words),
    count: optional(fc.integer({ min: -(10 ** 15) + 1, max: 10 ** 15 - 1 })),
    weight: optional(scaled(18n, 3)),
    share: optional(scaled(15n, 4)),
    price: optional(scaled(15n, 2)),
    active: optional(fc.boolean()),
    day: optional(instants.map((instant) => instant.slice(0, 10))),
    moment: optional(instants),
    state: optional(fc.constantFrom('open', '=x', '007')),
    partnerId: optional(fc.constantFrom(...PARTNERS)),
    data: optional(fc.oneof(fc.integer(), fc.record({ list: fc.array(words, { maxLength: 2 }) }))),
  });
  const stored = async () =>
    (await admin.get('/api/samples')).body.map(({ version, _labels, ...values }) => values);
  const clear = async () =>
    expect((await admin.post('/api/samples/bulk', { delete: true, filter: {} })).status).toBe(200);
  const headers = { 'Time-Zone': 'Europe/Berlin', 'Accept-Language': 'de' };

  test.each(['format=csv', 'format=csv&locale=de&labels=true', 'format=xlsx', 'format=xlsx&labels=true'])(
    '%s',
    async (query) => {
      const property = fc.asyncProperty(fc.array(sample, { minLength: 1, maxLength: 8 }), async (records) => {
        await clear();
        for (const record of records) expect((await admin.post('/api/samples', record)).status).toBe(201);
        const [first, ...others] = await stored();
        // Into an empty container, a label names one record only if it is unique.
        if (!query.includes('labels'))
          await admin.patch(`/api/samples/${first.id}`, { parent: (others.at(-1) ?? first).id });
        const before = await stored();
        const file = await download(admin, `/api/samples/export?${query}`, { headers });
        const load = async () => (await admin.request('POST', '/api/samples/import', file, headers)).body;

        expect(await load()).toEqual({ created: 0, updated: records.length });
        expect(await stored()).toEqual(before);
        await clear();
        expect(await load()).toEqual({ created: records.length, updated: 0 });
        expect(await stored()).toEqual(before);
      });
      await fc.assert(property, { seed: 6, numRuns: 20 });
    },
  );
});

test('the commands export to a file and import from one', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'kontor-transfer-'));
  const said = ['log', 'error'].map((name) => jest.spyOn(console, name).mockImplementation());
  const run = (command, file, flags = {}) =>
    command.run({ positionals: ['goods', join(folder, file)], flags, open: async () => app.nest });
  try {
    await run(exportCommand, 'goods.xlsx', { filter: '{"id":[1,2]}' });
    await run(importCommand, 'goods.xlsx', { 'dry-run': true });
    expect(said[0]).toHaveBeenLastCalledWith(
      'Dry run, nothing saved: 0 created, 2 updated (2 of them unchanged)',
    );
    await writeFile(join(folder, 'bad.csv'), 'name,stock\nTea,many');
    await expect(run(importCommand, 'bad.csv', { refused: join(folder, 'refused.csv') })).rejects.toThrow(
      'Nothing was imported',
    );
    expect(await readFile(join(folder, 'refused.csv'), 'utf8')).toContain('Tea,many');
    await expect(run(importCommand, 'absent.csv')).rejects.toMatchObject({ name: 'StartupError' });
  } finally {
    jest.restoreAllMocks();
    await rm(folder, { recursive: true });
  }
});
