import { runAsSystem } from 'kontor/server';
import { Database } from '../database/database.js';
import { orders, products, useTrade } from './trade.fixture.js';

const trade = useTrade();

/** Runs `request`, and lets `other` finish just before the first statement of it that `pattern` matches. */
async function interrupted(request, pattern, other) {
  const database = trade.app.nest.get(Database);
  const { query } = database;
  const spy = jest.spyOn(database, 'query').mockImplementation(async (statement) => {
    if (pattern.test(statement.text)) {
      spy.mockRestore();
      await other();
    }
    return query(statement);
  });
  return request().finally(() => spy.mockRestore());
}

test('creating a line with the id of an existing one is a duplicate, and overwrites nothing', async () => {
  const [order, other] = [await trade.order(), await trade.order()];
  for (const orderId of [order.id, other.id]) {
    const line = { id: order.lines[0].id, orderId, productId: 3, quantity: 9 };
    expect(await trade.admin.post('/api/lines', line)).toMatchObject({
      status: 409,
      body: { errors: { id: expect.any(String) } },
    });
  }
  expect((await trade.admin.get(`/api/orders/${order.id}`)).body).toEqual(order);
});

test('an explicit id cannot use up the ids that are generated after it', async () => {
  const id = 10 ** 15 - 1;
  expect((await trade.admin.post('/api/products', { id, name: 'Last' })).body.errors).toHaveProperty('id');
  const lines = [{ id, productId: 1, quantity: 1 }];
  expect((await trade.admin.post('/api/orders', { customerId: 'A', lines })).status).toBe(422);

  await trade.create('products', { id: 9 * 10 ** 14, name: 'Highest' });
  const next = await trade.create('products', { name: 'Next' });
  expect((await trade.admin.put(`/api/products/${next.id}`, { ...next, stock: 1 })).status).toBe(200);
});

test('a missing id or filter never means "a new record" or "all records"', async () => {
  const repository = trade.app.repository(products);
  await runAsSystem(async () => {
    await expect(repository.update(undefined, { name: 'New' })).rejects.toMatchObject({ status: 404 });
    await expect(repository.updateMany(undefined, { stock: 5 })).rejects.toMatchObject({ status: 400 });
    await expect(repository.deleteMany(undefined)).rejects.toMatchObject({ status: 400 });
  });
});

test('a record and its lines are read at one version', async () => {
  const { id } = await trade.order();
  const { body } = await interrupted(
    () => trade.admin.get(`/api/orders/${id}`),
    /FROM "lines"/,
    () => trade.create('lines', { orderId: id, productId: 3, quantity: 1 }),
  );
  expect(body.lines).toHaveLength(3);
  expect(body).toMatchObject({ version: 2, total: '227.60' });
});

test('an edit of a line does not bring it back after a colleague has deleted it', async () => {
  const { id, lines } = await trade.order();
  const path = `/api/lines/${lines[0].id}`;
  const edit = () => trade.admin.patch(path, { productId: 1, quantity: 5 });
  const remove = () => trade.admin.delete(path);
  // On SQLite writes take turns, so there is no gap to get into.
  const { rowLock } = trade.app.nest.get(Database).dialect;
  const answer = await (rowLock ? interrupted(edit, /^SELECT 1 FROM "orders"/, remove) : remove().then(edit));
  expect(answer.status).toBe(404);
  expect((await trade.admin.get(`/api/orders/${id}`)).body.lines).toHaveLength(1);
});

test('a series goes on past numbers that the system has written since it began', async () => {
  const confirm = async () =>
    (await trade.admin.post(`/api/orders/${(await trade.order()).id}/actions/confirm`)).body.number;
  const prefix = (await confirm()).slice(0, -3);
  const copied = ['002', '007'].map((counter) => ({ customerId: 'A', number: prefix + counter }));
  await runAsSystem(() => trade.app.repository(orders).createMany(copied));
  expect([await confirm(), await confirm()]).toEqual([`${prefix}008`, `${prefix}009`]);
});
