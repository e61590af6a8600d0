import fc from 'fast-check';
import { useTrade } from './trade.fixture.js';

const trade = useTrade();

const WORDS = [
  'id',
  'version',
  'note',
  'freight',
  'day',
  'status',
  'lines',
  'quantity',
  'productId',
  'orderId',
  'customerId',
  'clerkId',
  'bossId',
  'customerId.name',
  'clerkId.bossId',
  'day:year',
  'total',
  'seenAt',
  'retired',
  'q',
  'or',
  'and',
  'not',
  'in',
  'ne',
  'gt',
  'within',
  'contains',
  'user',
  'update',
  'filter',
  'delete',
  'action',
  'confirm',
  'ASC',
  'A',
  '__proto__',
  'constructor',
  'roles',
  'grants',
  'name',
  'container',
  'value',
];
const word = fc.constantFrom(...WORDS);
const { value, object } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.constantFrom(
      null,
      true,
      0,
      1,
      2,
      -1,
      1.5,
      1e308,
      '',
      '\0',
      '\ud800',
      '?',
      '1',
      '9999-12-31',
      '0001-01-01',
    ),
    fc.array(tie('value'), { maxLength: 2 }),
    tie('object'),
  ),
  object: fc.array(fc.tuple(word, tie('value')), { maxLength: 2 }).map(Object.fromEntries),
}));
const container = fc.constantFrom('orders', 'lines', 'products', 'staff', 'customers', 'roles');

test('no query gives a 500', () =>
  fc.assert(
    fc.asyncProperty(
      container,
      fc.constantFrom('', '/summary', '/export'),
      fc.constantFrom('filter', 'filter', 'sort', 'range', 'by', 'sum'),
      fc.oneof(object, value),
      async (name, route, parameter, given) => {
        expect(
          (await trade.admin.get(`/api/${name}${route}`, { [parameter]: JSON.stringify(given) })).status,
        ).toBeLessThan(500);
      },
    ),
    { seed: 7, numRuns: 500 },
  ));

test('no body gives a 500', async () => {
  await trade.order();
  const route = fc.constantFrom(
    ['POST', ''],
    ['PATCH', '/1'],
    ['PATCH', '/2'],
    ['POST', '/bulk'],
    ['POST', '/1/restore'],
    ['POST', '/1/actions/ship'],
  );
  await fc.assert(
    fc.asyncProperty(container, route, object, async (name, [method, path], body) => {
      expect((await trade.admin.request(method, `/api/${name}${path}`, body)).status).toBeLessThan(500);
    }),
    { seed: 7, numRuns: 500 },
  );
});

test.each([123456789012345, ['a long enough password'], 'with a \0 in the middle', 'xy'.repeat(600)])(
  'a password that cannot be stored is refused, not passed over (%#)',
  async (password) => {
    const { userId } = await trade.app.signInAs([]);
    expect(await trade.admin.patch(`/api/users/${userId}`, { password })).toMatchObject({
      status: 422,
      body: { errors: { password: expect.any(String) } },
    });
  },
);

test('a summary by day agrees with the clock in every zone that a request may name', async () => {
  const seenAt = '2026-07-01T22:30:00.000Z';
  const { id } = await trade.create('products', { name: 'Seen', seenAt });
  const query = new URLSearchParams({ filter: JSON.stringify({ id }), by: '["seenAt:day"]' });
  const [found, expected] = [{}, {}];
  for (const timeZone of [
    'Asia/Calcutta',
    'Europe/Kiev',
    'europe/berlin',
    'CET',
    'ACT',
    'BST',
    'SystemV/AST4',
    'Etc/GMT-2',
    'US/Pacific',
  ]) {
    const headers = { 'Time-Zone': timeZone };
    const { body } = await trade.admin.request('GET', `/api/products/summary?${query}`, undefined, headers);
    found[timeZone] = body[0]?.group['seenAt:day'];
    expected[timeZone] = new Date(seenAt).toLocaleDateString('sv', { timeZone });
  }
  expect(found).toEqual(expected);
});
