import { pluck, useTrade } from './trade.fixture.js';

const trade = useTrade();
const read = async (path) => (await trade.admin.get(`/api/${path}`)).body;

test('a new order gets its defaults, its lines’ prices and exact amounts', async () => {
  const order = await trade.order({
    lines: [
      { productId: 3, quantity: 1 },
      { productId: 1, price: '82.50', quantity: 1, discount: 0.15 },
      { productId: 2, price: '-82.50', quantity: 1, discount: '0.15' },
    ],
  });
  expect(order).toMatchObject({
    status: 'draft',
    day: new Date().toISOString().slice(0, 10),
    total: '18.10',
    version: 1,
  });
  expect(order.lines.map(({ price, amount }) => [price, amount])).toEqual([
    ['18.10', '18.10'],
    ['82.50', '70.13'],
    ['-82.50', '-70.13'],
  ]);
});

test('an omitted field stays, null clears, and a whole record echoed back changes nothing', async () => {
  const { id } = await trade.order({ freight: 5, note: 'x' });
  expect((await trade.admin.patch(`/api/orders/${id}`, { note: 'y' })).body).toMatchObject({
    freight: '5.00',
    note: 'y',
    version: 2,
  });
  const cleared = (await trade.admin.put(`/api/orders/${id}`, { freight: null })).body;
  expect(cleared).toMatchObject({ freight: null, note: 'y', version: 3 });
  expect(await trade.admin.put(`/api/orders/${id}`, cleared)).toMatchObject({ status: 200, body: cleared });
});

test('a list of lines replaces the set, and two lines can swap their products', async () => {
  const order = await trade.order({ lines: [1, 2, 3].map((productId) => ({ productId, quantity: 1 })) });
  const [first, second, third] = order.lines;
  const { body } = await trade.admin.put(`/api/orders/${order.id}`, {
    ...order,
    lines: [
      { ...first, productId: 2, quantity: 2 },
      { id: second.id, productId: 1 },
    ],
  });
  expect(body.lines.map(({ id, productId }) => [id, productId])).toEqual([
    [first.id, 2],
    [second.id, 1],
  ]);
  expect(body.total).toBe('119.00');
  expect((await trade.admin.get(`/api/lines/${third.id}`)).status).toBe(404);
});

test('a line of another order cannot be taken', async () => {
  const [mine, other] = [await trade.order(), await trade.order()];
  expect(await trade.admin.patch(`/api/orders/${mine.id}`, { lines: [other.lines[0]] })).toMatchObject({
    status: 422,
    body: { errors: { 'lines.0.id': expect.any(String) } },
  });
  expect((await trade.admin.post('/api/orders', { customerId: 'A', lines: other.lines })).status).toBe(409);
  expect((await trade.admin.patch(`/api/lines/${other.lines[0].id}`, { orderId: mine.id })).status).toBe(422);
  expect(await read(`orders/${other.id}`)).toEqual(other);
});

test('a write on a line’s own route keeps its parent’s total and raises its version', async () => {
  const { id, lines } = await trade.order();
  const added = await trade.create('lines', { orderId: id, productId: 3, quantity: 10 });
  expect(added).toMatchObject({ price: '18.10', amount: '181.00', orderId: id });
  expect((await trade.admin.patch(`/api/lines/${lines[0].id}`, { quantity: 2 })).body).toMatchObject({
    amount: '19.00',
    version: 2,
  });
  expect((await trade.admin.delete(`/api/lines/${lines[1].id}`)).body).toMatchObject({ id: lines[1].id });
  expect(await read(`orders/${id}`)).toMatchObject({ total: '200.00', version: 4 });
  expect(await trade.admin.post('/api/lines', { orderId: id, productId: 3, quantity: 1 })).toMatchObject({
    status: 409,
    body: { errors: { productId: 'Is already in use' } },
  });
  expect(await trade.admin.post('/api/lines', { orderId: 999_999, productId: 3, quantity: 1 })).toMatchObject(
    { status: 422, body: { errors: { orderId: expect.any(String) } } },
  );
  expect(
    (await trade.admin.post('/api/lines', { orderId: id, productId: 2, quantity: 0 })).body.errors,
  ).toEqual({ quantity: 'Must be at least 1' });
});

test('every failing field is named at once, in the user’s language', async () => {
  const values = {
    freight: -1,
    day: 'soon',
    clerkId: 99,
    lines: [
      { productId: 1, quantity: 1 },
      { productId: 2, quantity: 0, discount: 'x' },
    ],
  };
  const { status, body } = await trade.admin.request('POST', '/api/orders', values, {
    'Accept-Language': 'de-DE',
  });
  expect(status).toBe(422);
  expect(Object.keys(body.errors).sort()).toEqual([
    'clerkId',
    'customerId',
    'day',
    'freight',
    'lines.1.discount',
    'lines.1.quantity',
  ]);
  expect(body.errors.customerId).toBe('Pflichtfeld');
  expect(
    (await trade.admin.post('/api/orders', { customerId: 'A', day: '2020-01-02', due: '2020-01-01' })).body
      .errors,
  ).toEqual({ due: 'Must not be before the order' });
});

test('a duplicate names the field, and a record in use names the container', async () => {
  expect(await trade.admin.post('/api/customers', { id: 'A', name: 'Again' })).toMatchObject({
    status: 409,
    body: { errors: { id: 'Is already in use' } },
  });
  expect(await trade.admin.patch('/api/products/2', { name: 'Tea' })).toMatchObject({
    status: 409,
    body: { errors: { name: 'Is already in use' } },
  });
  expect(await trade.admin.delete('/api/customers/A')).toMatchObject({
    status: 409,
    body: { container: 'orders', message: expect.stringContaining('Orders') },
  });
});

test.each(['A/B 1', '50%', 'Ü?#', '007'])(
  'a customer whose id is %s opens, saves and deletes',
  async (id) => {
    const path = `/api/customers/${encodeURIComponent(id)}`;
    await trade.create('customers', { id, name: 'Odd' });
    expect((await trade.admin.put(path, { id, city: 'Oslo' })).body).toMatchObject({ id, city: 'Oslo' });
    expect(await trade.admin.delete(path)).toMatchObject({ status: 200, body: { id, city: 'Oslo' } });
    expect((await trade.admin.get(path)).status).toBe(404);
  },
);

test('generated ids go on after an explicit one, and are not given twice', async () => {
  await trade.create('products', { id: 500, name: 'Explicit' });
  const { id } = await trade.create('products', { name: 'Next' });
  await trade.admin.delete(`/api/products/${id}`);
  expect([id, (await trade.create('products', { name: 'After' })).id]).toEqual([501, 502]);
});

test('of ten orders posted at once with one invalid, nine are complete', async () => {
  const post = (index) =>
    trade.admin.post('/api/orders', {
      customerId: 'B',
      lines: [
        { productId: 1, quantity: 1 },
        { productId: 2, quantity: index === 4 ? 0 : 1 },
      ],
    });
  const answers = await Promise.all([...Array(10).keys()].map(post));
  expect(answers.filter(({ status }) => status === 201)).toHaveLength(9);
  expect(pluck(await trade.admin.get('/api/orders', { filter: { customerId: 'B' } }), 'total')).toEqual(
    Array(9).fill('109.50'),
  );
  expect((await trade.admin.get('/api/lines', { filter: { 'orderId.customerId': 'B' } })).body).toHaveLength(
    18,
  );
});

test('no node goes under itself, also when two moves race', async () => {
  expect(await trade.admin.patch('/api/staff/1', { bossId: 2 })).toMatchObject({
    status: 422,
    body: { errors: { bossId: expect.stringContaining('under itself') } },
  });
  expect((await trade.admin.patch('/api/staff/1', { bossId: 1 })).status).toBe(422);
  const [a, b] = [
    await trade.create('staff', { firstName: 'A' }),
    await trade.create('staff', { firstName: 'B' }),
  ];
  const moves = await Promise.all([
    trade.admin.patch(`/api/staff/${a.id}`, { bossId: b.id }),
    trade.admin.patch(`/api/staff/${b.id}`, { bossId: a.id }),
  ]);
  expect(moves.map(({ status }) => status).sort()).toEqual([200, 422]);
});

test.each([
  [400, 'PATCH', '/api/orders/1', { nope: 1 }],
  [400, 'PATCH', '/api/orders/1', { lines: [{ nope: 1 }] }],
  [400, 'PATCH', '/api/orders/1', { version: 'x' }],
  [400, 'PATCH', '/api/orders/1', [1]],
  [400, 'PATCH', '/api/orders/1', '{"note":'],
  [400, 'GET', '/api/customers/%E0%A4%A', undefined],
  [404, 'GET', '/api/orders/abc', undefined],
  [404, 'GET', '/api/orders/99999999999999999999', undefined],
  [404, 'GET', '/api/customers/a%00', undefined],
  [404, 'PATCH', '/api/orders/999999', {}],
  [404, 'DELETE', '/api/orders/999999', undefined],
  [404, 'GET', '/api/nothing', undefined],
  [409, 'PATCH', '/api/orders/1', { version: 99, note: 'x' }],
  [413, 'PATCH', '/api/orders/1', { lines: Array(1001).fill({}) }],
  [413, 'PATCH', '/api/orders/1', { note: 'x'.repeat(3_000_000) }],
  [422, 'PATCH', '/api/orders/1', { id: 2 }],
  [422, 'PATCH', '/api/orders/1', { total: '1.00' }],
  [422, 'PATCH', '/api/orders/1', { number: 'X' }],
  [422, 'PATCH', '/api/orders/1', { lines: 'x' }],
  [422, 'PATCH', '/api/orders/1', { customerId: null }],
  [422, 'PATCH', '/api/orders/1', { lines: [{ productId: 1, price: '9999999999999', quantity: 1000 }] }],
  [422, 'POST', '/api/customers', { id: 'export', name: 'x' }],
  [422, 'POST', '/api/customers', { id: '..', name: 'x' }],
  [422, 'POST', '/api/customers', { name: 'x' }],
  [422, 'PATCH', '/api/staff/2', { bossId: 'abc' }],
])('%i for %s %s (%#), and nothing changes', async (status, method, path, body) => {
  const before = await read('orders/1');
  expect(await trade.admin.request(method, path, body, { 'Content-Type': 'application/json' })).toMatchObject(
    { status, body: { message: expect.any(String) } },
  );
  expect(await read('orders/1')).toEqual(before);
});
