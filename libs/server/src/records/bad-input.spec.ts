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
