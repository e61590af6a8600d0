import { useDemo } from '../demo.fixture.js';

const demo = useDemo(0);
let made = 0;

const product = async (unitsInStock) =>
  (await demo.admin.post('/api/products', { productName: `Product ${++made}`, unitPrice: 10, unitsInStock }))
    .body.id;
const stockOf = async (id) => (await demo.admin.get(`/api/products/${id}`)).body.unitsInStock;
const order = async (...lines) =>
  (
    await demo.sales.post('/api/orders', {
      customerId: 'C',
      lines: lines.map(([productId, quantity]) => ({ productId, quantity })),
    })
  ).body.id;
const run = (client, id, action) => client.post(`/api/orders/${id}/actions/${action}`);

beforeAll(async () => {
  await demo.admin.post('/api/customers', { id: 'C', companyName: 'Customer' });
  await demo.admin.post('/api/employees', { id: 4, firstName: 'Sales', lastName: 'Person' });
});

test('30 orders confirmed at once against 17 units give 17 confirmed, numbered 1 to 17, and no stock', async () => {
  const [scarce, plenty] = [await product(17), await product(1000)];
  const ids = [];
  for (let index = 0; index < 30; index++)
    ids.push(await (index % 2 ? order([scarce, 1], [plenty, 1]) : order([plenty, 1], [scarce, 1])));
  const answers = await Promise.all(ids.map((id) => run(demo.sales, id, 'confirm')));

  const numbers = answers.filter(({ status }) => status === 200).map(({ body }) => body.number);
  expect(numbers.sort()).toEqual(
    Array.from({ length: 17 }, (_, index) => `SO-${String(index + 1).padStart(6, '0')}`),
  );
  expect(answers.filter(({ status }) => status === 409)).toHaveLength(13);
  expect([await stockOf(scarce), await stockOf(plenty)]).toEqual([0, 983]);
});

test('a double click confirms once', async () => {
  const id = await product(10);
  const orderId = await order([id, 4]);
  const answers = await Promise.all([
    run(demo.sales, orderId, 'confirm'),
    run(demo.sales, orderId, 'confirm'),
  ]);
  expect([answers.map(({ status }) => status).sort(), await stockOf(id)]).toEqual([[200, 409], 6]);
  expect((await demo.admin.get(`/api/products/${id}/history`)).body[0]).toMatchObject({
    user: 'sales',
    changes: { unitsInStock: { from: 10, to: 6 } },
  });
});

test('an order without lines, or with one product short, is refused whole', async () => {
  const [enough, short] = [await product(5), await product(1)];
  expect((await run(demo.sales, await order(), 'confirm')).body.message).toContain('at least one line');
  expect((await run(demo.sales, await order([enough, 2], [short, 2]), 'confirm')).body.message).toBe(
    `There is not enough in stock of: Product ${made}.`,
  );
  expect(await stockOf(enough)).toBe(5);
});

test('shipping sets the date and freezes everything; cancelling puts the stock back and keeps the number', async () => {
  const id = await product(10);
  const [shipped, cancelled] = [await order([id, 1]), await order([id, 2])];
  await run(demo.sales, shipped, 'confirm');
  const { number } = (await run(demo.sales, cancelled, 'confirm')).body;

  expect((await run(demo.sales, shipped, 'ship')).status).toBe(403);
  expect((await run(demo.warehouse, shipped, 'ship')).body).toMatchObject({
    status: 'shipped',
    shippedDate: new Date().toISOString().slice(0, 10),
  });
  expect((await demo.admin.patch(`/api/orders/${shipped}`, { freight: 1 })).status).toBe(409);
  expect((await run(demo.admin, cancelled, 'cancel')).body).toMatchObject({ status: 'cancelled', number });
  expect(await stockOf(id)).toBe(9);
});
