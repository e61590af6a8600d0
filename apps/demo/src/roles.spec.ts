import { useDemo } from './demo.fixture.js';

const demo = useDemo(300);
const all = async (client, container, filter) =>
  (await client.get(`/api/${container}`, { filter, range: [0, 999] })).body;
const distinct = (records, field) => [...new Set(records.map((record) => record[field]))].sort();
const containersOf = async (client) => Object.keys((await client.get('/api/auth/me')).body.access).sort();

test('the seed has orders in every state, low stock, and numbers that a confirmation continues', async () => {
  const orders = await all(demo.admin, 'orders');
  expect([orders.length, distinct(orders, 'status')]).toEqual([
    300,
    ['cancelled', 'confirmed', 'draft', 'shipped'],
  ]);
  expect((await all(demo.admin, 'products', { lowStock: true })).length).toBeGreaterThan(3);
  const [{ id: productId }] = await all(demo.admin, 'products', { lowStock: false });
  const { body } = await demo.admin.post('/api/orders', {
    customerId: 'ALFKI',
    lines: [{ productId, quantity: 1 }],
  });
  const { number } = (await demo.admin.post(`/api/orders/${body.id}/actions/confirm`)).body;
  expect(Number(number.slice(3))).toBe(orders.filter((order) => order.number).length + 1);
});

test('client reads the catalogue without stock, and one customer with its orders, and changes nothing', async () => {
  expect(await containersOf(demo.client)).toEqual([
    'categories',
    'customers',
    'orderLines',
    'orders',
    'products',
  ]);
  const orders = await all(demo.client, 'orders');
  expect([distinct(await all(demo.client, 'customers'), 'id'), distinct(orders, 'customerId')]).toEqual([
    ['ALFKI'],
    ['ALFKI'],
  ]);
  expect(JSON.stringify(await all(demo.client, 'products'))).not.toMatch(
    /unitsInStock|unitsOnOrder|reorderLevel|lowStock/,
  );
  for (const [method, path] of [
    ['POST', 'orders'],
    ['PATCH', `orders/${orders[0].id}`],
    ['DELETE', `orders/${orders[0].id}`],
    ['PATCH', 'customers/ALFKI'],
    ['GET', 'users'],
  ]) {
    expect(
      (await demo.client.request(method, `/api/${path}`, method === 'GET' ? undefined : {})).status,
    ).toBe(403);
  }
});

test('sales reads all orders, with freight on their own only, and employees’ names', async () => {
  const orders = await all(demo.sales, 'orders');
  expect(orders.length).toBeGreaterThanOrEqual(300);
  expect(
    distinct(
      orders.filter((order) => 'freight' in order),
      'employeeId',
    ),
  ).toEqual([4]);
  expect(Object.keys((await all(demo.sales, 'employees'))[0]).sort()).toEqual([
    '_labels',
    'firstName',
    'id',
    'lastName',
    'version',
  ]);
  expect((await demo.sales.patch('/api/products/1', { unitsInStock: 1 })).status).toBe(403);
});

test('warehouse edits stock but not prices or orders', async () => {
  expect((await demo.warehouse.patch('/api/products/1', { unitsInStock: 1 })).status).toBe(200);
  expect(
    (await demo.warehouse.post('/api/products/1/actions/receive', { quantity: 4 })).body.unitsInStock,
  ).toBe(5);
  expect((await demo.warehouse.patch('/api/products/1', { unitPrice: 1 })).status).toBe(403);
  expect((await demo.warehouse.patch('/api/orders/300', { freight: 1 })).status).toBe(403);
});

test('lead has the higher of the two roles, cell by cell', async () => {
  const orders = await all(demo.lead, 'orders');
  expect(orders.every((order) => 'freight' in order)).toBe(true);
  expect(
    distinct(
      orders.filter((order) => !order._access?.level),
      'employeeId',
    ),
  ).toEqual([5]);
  expect((await demo.lead.patch('/api/products/2', { unitsInStock: 3 })).status).toBe(200);
});
