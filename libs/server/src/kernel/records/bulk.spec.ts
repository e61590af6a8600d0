import { runAsSystem } from 'kontor/server';
import { Database } from '../database/database.js';
import { orders, pluck, products, useTrade } from './trade.fixture.js';

const trade = useTrade();
const bulk = (container, body) => trade.admin.post(`/api/${container}/bulk`, body);

test('a bulk change is all or nothing, and names the record that stopped it', async () => {
  const ids = [(await trade.order()).id, (await trade.order()).id];
  const { number } = (await trade.admin.post(`/api/orders/${ids[1]}/actions/confirm`)).body;
  const filter = { id: ids };
  expect(await bulk('orders', { filter, update: { customerId: 'B' } })).toMatchObject({
    status: 409,
    body: { message: expect.stringContaining(number) },
  });
  expect((await bulk('orders', { filter, delete: true })).status).toBe(409);
  expect((await bulk('orders', { filter, action: 'confirm' })).status).toBe(409);
  expect((await trade.admin.get('/api/orders', { filter })).body).toMatchObject([
    { customerId: 'A', status: 'draft' },
    { customerId: 'A' },
  ]);
  expect((await bulk('orders', { filter, update: { freight: 7 } })).body).toEqual({ count: 2 });
  expect(pluck(await trade.admin.get('/api/orders', { filter }), 'freight')).toEqual(['7.00', '7.00']);
  expect((await bulk('products', { filter: { id: [1, 2] }, update: { name: 'Same' } })).status).toBe(409);
});

test.each([
  { delete: true },
  { filter: {} },
  { filter: {}, delete: false },
  { filter: {}, delete: true, update: {} },
  { filtre: {}, delete: true },
])('%j is malformed', async (body) => {
  expect((await bulk('orders', body)).status).toBe(400);
});

test('lines change in bulk through their parents', async () => {
  const { id } = await trade.order();
  expect((await bulk('lines', { filter: { orderId: id }, update: { discount: 0.5 } })).body).toEqual({
    count: 2,
  });
  expect((await bulk('lines', { filter: { orderId: id, productId: 1 }, delete: true })).body).toEqual({
    count: 1,
  });
  expect((await trade.admin.get(`/api/orders/${id}`)).body).toMatchObject({ total: '100.00', version: 3 });
});

test('a whole branch of a tree can be deleted, but not its root alone', async () => {
  expect((await bulk('staff', { filter: { id: 1 }, delete: true })).status).toBe(409);
  expect((await bulk('staff', { filter: {}, delete: true })).body).toEqual({ count: 2 });
});

test('40,000 rows are created and deleted', async () => {
  await runAsSystem(() =>
    trade.app
      .repository(products)
      .createMany(Array.from({ length: 40_000 }, (_, index) => ({ name: `P${index}`, retired: true }))),
  );
  expect((await bulk('products', { filter: { retired: true }, delete: true })).body).toEqual({
    count: 40_000,
  });
}, 180_000);

test('the number of queries does not grow with the rows', async () => {
  const query = jest.spyOn(trade.app.nest.get(Database), 'query');
  const repository = trade.app.repository(orders);
  async function queriesFor(size) {
    const lines = [1, 2, 3].map((productId) => ({ productId, quantity: 1 }));
    query.mockClear();
    const ids = await repository.createMany(Array(size).fill({ customerId: 'A', lines }));
    await repository.list({ filter: { id: ids } });
    await repository.deleteMany({ id: ids });
    return query.mock.calls.length;
  }
  expect(await runAsSystem(() => queriesFor(100))).toBe(await runAsSystem(() => queriesFor(2)));
});
