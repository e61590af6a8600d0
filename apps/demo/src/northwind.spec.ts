import { startTestApp } from 'kontor/testing';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { application } from './app.js';

const folder = process.env.NORTHWIND_DIR;
const FILES = [
  ['categories', 'categories', 8],
  ['suppliers', 'suppliers', 29],
  ['shippers', 'shippers', 6],
  ['customers', 'customers', 91],
  ['employees', 'employees', 9],
  ['products', 'products', 77],
  ['orders', 'orders', 830],
  ['orderLines', 'order_details', 2155],
];

if (!folder)
  process.stderr.write(
    'The Northwind check is skipped: set NORTHWIND_DIR to the folder with its CSV files.\n',
  );

// The files are other people's data, so they are not in this repository.
(folder ? describe : describe.skip)('Northwind, imported into an empty demo', () => {
  let app, admin;
  const answers = [];
  const load = async (name, file) =>
    (await admin.post(`/api/${name}/import`, readFileSync(join(folder, `${file}.csv`)))).body;
  const count = async (name, filter = {}) =>
    Number(
      (await admin.get(`/api/${name}`, { filter, range: [0, 0] })).headers.get('Content-Range').split('/')[1],
    );
  const summary = async () =>
    (await admin.get('/api/orders/summary', { by: [], sum: ['total', 'freight'] })).body;
  const SUMS = [{ group: {}, count: 830, sum: { total: '1265793.29', freight: '64942.69' } }];

  beforeAll(async () => {
    app = await startTestApp({ ...application, seed: undefined });
    admin = await app.signInAs('ADMIN');
    for (const [name, file] of FILES) answers.push(await load(name, file));
  });
  afterAll(() => app.close());

  test('has every row', async () => {
    expect(answers).toEqual(FILES.map(([, , created]) => ({ created, updated: 0 })));
    for (const [name, , rows] of FILES) expect([name, await count(name)]).toEqual([name, rows]);
  });

  test('has the known totals', async () => {
    const { body } = await admin.get('/api/orders', {
      filter: { id: [10248, 10249, 10250, 10251] },
      sort: ['id', 'ASC'],
    });
    expect(body.map(({ total }) => total)).toEqual(['440.00', '1863.40', '1552.60', '654.06']);
    expect(await summary()).toMatchObject(SUMS);
  });

  test('has the known orders and staff', async () => {
    expect(await count('orders', { customerId: 'ALFKI' })).toBe(6);
    expect(await count('orders', { employeeId: 4 })).toBe(156);
    expect(await count('orders', { shippedDate: null })).toBe(21);
    const { body } = await admin.get('/api/employees', { filter: { reportsTo: 5 }, sort: ['id', 'ASC'] });
    expect(body.map(({ id }) => id)).toEqual([6, 7, 9]);
  });

  test('is updated, not doubled, by importing it again', async () => {
    const { version } = (await admin.get('/api/orders/10248')).body;
    for (const [name, file, updated] of FILES)
      expect(await load(name, file)).toEqual({ created: 0, updated });
    expect(await summary()).toMatchObject(SUMS);
    expect((await admin.get('/api/orders/10248')).body.version).toBe(version);
  });
});
