import { TestClient } from 'kontor/testing';
import { pluck, useTrade } from '../records/trade.fixture.js';

const trade = useTrade();
const list = (container, parameters) => trade.admin.get(`/api/${container}`, parameters);

beforeAll(async () => {
  const names = ['École', 'Москва', 'Taquería', 'Øre', 'oz', 'Straße', '100% _pure_', 'Łódź "Q"'];
  for (const [index, name] of names.entries())
    await trade.create('customers', { id: `C${index}`, name, country: index % 2 ? 'Chile' : null });
  await trade.create('products', { name: 'Old', stock: 5, retired: true, seenAt: '2026-03-31T21:59:59Z' });
  await trade.create('products', { name: 'New', stock: 5, seenAt: '2026-03-31T22:00:00Z' });
  await trade.order({ day: '1997-08-02', freight: 10, clerkId: 1, note: 'Für Taquería "El Niño"' });
  await trade.order({ day: '1997-12-31', freight: '20.00', clerkId: 2, customerId: 'B' });
  await trade.order({ day: '1998-01-01', lines: [] });
});

test('a list is a bare array with its range, labels and no children', async () => {
  const { status, headers, body } = await list('orders', { range: [0, 1] });
  expect([status, headers.get('Content-Range')]).toEqual([200, 'orders 0-1/3']);
  expect(body[0]).toEqual({
    id: 1,
    version: 1,
    number: null,
    status: 'draft',
    customerId: 'A',
    clerkId: 1,
    day: '1997-08-02',
    due: null,
    note: 'Für Taquería "El Niño"',
    freight: '10.00',
    total: '209.50',
    _labels: { customerId: 'Zeta Foods', clerkId: 'Ada Byron' },
  });
  expect((await list('orders', { range: [10, 19] })).headers.get('Content-Range')).toBe('orders */3');
  expect((await list('orders', { range: [0, 0], count: 'false' })).headers.get('Content-Range')).toBe(
    'orders 0-0/*',
  );
});

test.each([
  ['orders', { freight: null }, [3]],
  ['orders', { freight: { ne: null } }, [1, 2]],
  ['orders', { freight: { ne: 10 } }, [2, 3]],
  ['orders', { freight: { notIn: ['20'] } }, [1, 3]],
  ['orders', { freight: [10, null] }, [1, 3]],
  ['orders', { freight: { gte: 10, lt: 20 } }, [1]],
  ['orders', { freight: { gt: '9.999', lte: '19.999' } }, [1]],
  ['orders', { freight: '10.001' }, []],
  ['orders', { freight: { lt: 1e30 } }, [1, 2]],
  ['orders', { id: [] }, []],
  ['orders', { id: ['1', 3] }, [1, 3]],
  ['orders', { day: { gte: '1997-01-01', lte: '1997-12-31' } }, [1, 2]],
  ['orders', { 'customerId.country': 'France' }, [1, 3]],
  ['orders', { 'clerkId.bossId.firstName': 'Ada' }, [2]],
  ['orders', { 'clerkId.firstName': { ne: 'Ada' } }, [2, 3]],
  ['orders', { or: [{ freight: 10 }, { and: [{ customerId: 'B' }, { not: { freight: 5 } }] }] }, [1, 2]],
  ['orders', { not: { freight: { gt: 10 } } }, [1, 3]],
  ['orders', { note: { notContains: 'FUR' } }, [2, 3]],
  ['orders', { q: 'ria "el nin' }, [1]],
  ['orders', { q: 'fü' }, [1]],
  ['orders', { q: 'a OR b*' }, []],
  ['orders', { q: ' ' }, [1, 2, 3]],
  ['orders', { clerkId: { user: 'unset' } }, []],
  ['orders', { not: { clerkId: { user: 'unset' } } }, []],
  ['products', { retired: false, stock: { ne: 0 } }, [5]],
  ['products', { stock: 0 }, [1, 2, 3]],
  ['customers', { q: 'école' }, ['C0']],
  ['customers', { q: 'москва' }, ['C1']],
  ['customers', { q: 'taqueria' }, ['C2']],
  ['customers', { q: 'strasse' }, ['C5']],
  ['customers', { q: '%' }, ['C6']],
  ['customers', { name: { contains: '_' } }, ['C6']],
  ['customers', { name: { contains: '\\' } }, []],
  ['customers', { name: { startsWith: 'O' } }, ['C3', 'C4']],
  ['customers', { name: 'école' }, []],
  ['staff', { q: 'ada by' }, [1]],
  ['lines', { 'orderId.customerId.name': { contains: 'alpha' } }, [3, 4]],
])('%s with %j gives %j', async (container, filter, ids) => {
  expect(pluck(await list(container, { filter }))).toEqual(ids);
});

test('days bound a timestamp in the user’s zone', async () => {
  const berlin = new TestClient(trade.app.url, { ...trade.admin.headers, 'Time-Zone': 'Europe/Berlin' });
  const filter = { seenAt: { gte: '2026-03-01', lte: '2026-03-31' } };
  expect(pluck(await berlin.get('/api/products', { filter }), 'name')).toEqual(['Old']);
  expect(pluck(await list('products', { filter }), 'name')).toEqual(['Old', 'New']);
  const { body } = await berlin.get('/api/products/summary', { by: ['seenAt:month'] });
  expect(body.map(({ group, count }) => [group['seenAt:month'], count])).toEqual([
    ['2026-03', 1],
    ['2026-04', 1],
    [null, 3],
  ]);
});

test('numbers sort as numbers, text without case or accents, references by label, and empty values last', async () => {
  expect(pluck(await list('products', { sort: ['price', 'ASC'] }), 'price')).toEqual([
    '9.50',
    '18.10',
    '100.00',
    null,
    null,
  ]);
  expect(pluck(await list('products', { sort: ['price', 'DESC'] }), 'price')).toEqual([
    '100.00',
    '18.10',
    '9.50',
    null,
    null,
  ]);
  expect(pluck(await list('customers', { sort: ['name', 'ASC'] }), 'name')).toEqual([
    '100% _pure_',
    'Ålpha Stores',
    'École',
    'Łódź "Q"',
    'Øre',
    'oz',
    'Straße',
    'Taquería',
    'Zeta Foods',
    'Москва',
  ]);
  expect(
    pluck(
      await list('orders', {
        sort: [
          ['customerId', 'ASC'],
          ['day', 'DESC'],
        ],
      }),
    ),
  ).toEqual([2, 3, 1]);
  expect(pluck(await list('orders', { sort: ['clerkId', 'DESC'] }))).toEqual([2, 1, 3]);
});

test('a search is paged, sorted and counted like any list', async () => {
  const made = [];
  for (const price of [3, 1, 2])
    made.push((await trade.create('products', { name: `Rosé ${price}`, price })).id);
  for (const [sort, ids] of [
    [undefined, [made[1]]],
    [['id', 'DESC'], [made[1]]],
    [['price', 'ASC'], [made[2]]],
  ]) {
    const page = await list('products', { filter: { q: 'rose' }, sort, range: [1, 1] });
    expect([pluck(page), page.headers.get('Content-Range')]).toEqual([ids, 'products 1-1/3']);
  }
  expect(
    pluck(await list('products', { filter: { q: 'rose' }, sort: ['id', 'DESC'], range: [0, 1] })),
  ).toEqual([made[2], made[1]]);
  await trade.admin.post('/api/products/bulk', { filter: { q: 'rose' }, delete: true });
});

test('paging by a column with ties gives each record once', async () => {
  const pages = await Promise.all(
    [0, 3, 6, 9].map((first) => list('customers', { sort: ['country', 'DESC'], range: [first, first + 2] })),
  );
  expect(pages.flatMap((page) => pluck(page))).toEqual([
    'B',
    'A',
    'C1',
    'C3',
    'C5',
    'C7',
    'C0',
    'C2',
    'C4',
    'C6',
  ]);
});

test('a summary is exact, follows references and buckets dates', async () => {
  const summary = async (container, parameters) =>
    (await trade.admin.get(`/api/${container}/summary`, parameters)).body;
  expect(await summary('orders', { sum: ['total', 'freight'] })).toEqual([
    { group: {}, count: 3, sum: { total: '419.00', freight: '30.00' } },
  ]);
  expect(await summary('orders', { sum: ['total'], filter: { id: 0 } })).toEqual([
    { group: {}, count: 0, sum: { total: '0.00' } },
  ]);
  expect(
    (await summary('orders', { by: ['customerId.country', 'day:quarter', 'freight'] })).map(({ group }) =>
      Object.values(group),
    ),
  ).toEqual([
    ['France', '1997-Q3', '10.00'],
    ['France', '1998-Q1', null],
    ['Spain', '1997-Q4', '20.00'],
  ]);
  expect(
    (
      await summary('lines', {
        by: ['productId', 'productId.retired', 'orderId.day:year'],
        sum: ['quantity'],
      })
    )[1],
  ).toEqual({
    group: { productId: 2, 'productId.retired': false, 'orderId.day:year': '1997' },
    count: 2,
    sum: { quantity: 4 },
    _labels: { productId: 'Ham' },
  });
});

test('a level of a tree keeps the ancestors of what matches', async () => {
  const level = async (parameters) =>
    (await trade.admin.get('/api/desk/tree/staff', parameters)).body.map(({ id, _tree }) => ({
      id,
      ..._tree,
    }));
  expect(await level({})).toEqual([{ id: 1, children: 1, match: true }]);
  expect(await level({ filter: { firstName: 'Bo' } })).toEqual([{ id: 1, children: 1, match: false }]);
  expect(await level({ filter: { firstName: 'Bo' }, parent: 1 })).toEqual([
    { id: 2, children: 0, match: true },
  ]);
  expect(await level({ filter: { firstName: 'Nobody' } })).toEqual([]);
});

const nested = (depth) => (depth ? { not: nested(depth - 1) } : {});

test.each([
  [400, 'valid JSON', { filter: '{' }],
  [400, 'A filter is an object', { filter: [] }],
  [400, 'no field “nope”', { filter: { nope: 1 } }],
  [400, 'no field “lines”', { filter: { lines: 1 } }],
  [400, 'no field “note.x”', { filter: { 'note.x': 1 } }],
  [400, '“like” is not a condition', { filter: { note: { like: 'x' } } }],
  [400, '“contains” is not a condition', { filter: { freight: { contains: '1' } } }],
  [400, 'Must be a number', { filter: { freight: 'abc' } }],
  [400, 'real date', { filter: { day: '1997-02-30' } }],
  [400, 'cannot be stored', { filter: { q: 'a\0' } }],
  [400, 'wrong value', { filter: { freight: {} } }],
  [400, 'Must be a list', { filter: { id: { in: 1 } } }],
  [400, 'at most 8 levels', { filter: nested(9) }],
  [400, 'at most 1000 values', { filter: { id: Array(1001).fill(1) } }],
  [400, 'no field “id; DROP”', { sort: ['id; DROP', 'ASC'] }],
  [400, 'A sort is a pair', { sort: ['id', 'UP'] }],
  [400, 'A range is', { range: [5, 1] }],
  [413, 'at most 1000 rows', { range: [0, 1000] }],
])('a wrong query gets %i: %s', async (status, message, parameters) => {
  expect(await list('orders', parameters)).toMatchObject({
    status,
    body: { message: expect.stringContaining(message) },
  });
});
