import { pluck, useTrade } from '../records/trade.fixture.js';

const trade = useTrade();
const OWN = { container: 'orders', level: 'EDIT', rows: { clerkId: { user: 'clerk' } } };
const LOOKUPS = ['customers', 'products', 'staff'].map((container) => ({ container, level: 'READ' }));
const line = { productId: 1, quantity: 1 };

test('a hidden container is 403, and a hidden field is answered exactly like an unknown one', async () => {
  const user = await trade.user([[{ container: 'orders', level: 'EDIT', fields: { freight: 'HIDE' } }]]);
  const { id } = await trade.order({ freight: 5 });
  expect((await user.get('/api/customers')).status).toBe(403);
  for (const ask of [
    (name) => user.get('/api/orders', { filter: { [name]: 5 } }),
    (name) => user.get('/api/orders', { sort: [name, 'ASC'] }),
    (name) => user.get('/api/orders/summary', { sum: [name] }),
    (name) => user.patch(`/api/orders/${id}`, { [name]: 5 }),
  ]) {
    const [hidden, unknown] = [await ask('freight'), await ask('fraught')];
    expect([hidden.status, hidden.body.message]).toEqual([
      400,
      unknown.body.message.replace('fraught', 'freight'),
    ]);
  }
  for (const path of ['orders/export?format=csv', `orders/${id}`, `orders/${id}/history`, 'auth/me'])
    expect(JSON.stringify((await user.get(`/api/${path}`)).body)).not.toContain('freight');
});

test('an "own orders" user without the attribute sees no orders', async () => {
  await trade.order();
  const user = await trade.user([[OWN]]);
  expect((await user.get('/api/orders')).status).toBe(403);
  const reader = await trade.user([[OWN, { container: 'orders', level: 'READ', rows: { id: 0 } }]]);
  expect((await reader.get('/api/orders')).body).toEqual([]);
});

test('nobody creates or edits a row into someone else’s reach, on any route', async () => {
  const user = await trade.user([[OWN, { container: 'orders', level: 'READ' }, ...LOOKUPS]], { clerk: 1 });
  const other = await trade.order({ clerkId: 2 });
  const own = (await user.post('/api/orders', { customerId: 'A', clerkId: 1, lines: [line] })).body;
  for (const [method, path, body] of [
    ['POST', 'orders', { customerId: 'A', clerkId: 2 }],
    ['PATCH', `orders/${own.id}`, { clerkId: 2 }],
    ['PATCH', `orders/${other.id}`, { clerkId: 1 }],
    ['DELETE', `orders/${other.id}`],
    ['POST', `orders/${other.id}/actions/confirm`],
    ['POST', `orders/${other.id}/restore`, { version: 1 }],
    ['POST', 'orders/bulk', { filter: { id: [own.id, other.id] }, update: { note: 'x' } }],
    ['POST', 'lines', { orderId: other.id, productId: 3, quantity: 1 }],
    ['PATCH', `lines/${other.lines[0].id}`, { quantity: 9 }],
    ['DELETE', `lines/${other.lines[0].id}`],
  ]) {
    expect([method, path, (await user.request(method, `/api/${path}`, body)).status]).toEqual([
      method,
      path,
      403,
    ]);
  }
  expect((await user.get(`/api/orders/${other.id}`)).body).toMatchObject({
    version: 1,
    _access: { level: 'READ', actions: { delete: 'HIDE' } },
  });
  expect((await user.get(`/api/orders/${own.id}`)).body).toEqual(own);
  expect(own._access).toBeUndefined();
});

test('a read-only field may be echoed, but not changed, also on a line', async () => {
  const user = await trade.user([
    [
      { container: 'products', level: 'EDIT', fields: { price: 'READ' } },
      { container: 'customers', level: 'READ' },
      { container: 'orders', level: 'EDIT', fields: { 'lines.price': 'READ' } },
    ],
  ]);
  expect((await user.put('/api/products/3', { name: 'Olive oil', price: 18.1 })).status).toBe(200);
  expect(await user.put('/api/products/3', { price: 1 })).toMatchObject({
    status: 403,
    body: { errors: { price: expect.any(String) } },
  });
  const create = (values) => user.post('/api/orders', { customerId: 'A', lines: [{ ...line, ...values }] });
  expect([
    (await create({})).body.total,
    (await create({ price: '9.5' })).status,
    (await create({ price: 1 })).status,
  ]).toEqual(['9.50', 201, 403]);
});

test('a default is not copied from a cell that the caller cannot read', async () => {
  const user = await trade.user([
    [
      { container: 'orders', level: 'EDIT' },
      { container: 'customers', level: 'READ' },
      { container: 'products', level: 'READ', fields: { price: 'HIDE' } },
    ],
  ]);
  expect((await user.post('/api/orders', { customerId: 'A', lines: [line] })).body.errors).toEqual({
    'lines.0.price': 'Required',
  });
});

test('a reference out of sight keeps its id, has no label, and is checked only when it changes', async () => {
  const user = await trade.user([
    [
      { container: 'orders', level: 'EDIT' },
      { container: 'customers', level: 'READ', rows: { id: 'B' } },
    ],
  ]);
  const { id } = await trade.order();
  const { body } = await user.patch(`/api/orders/${id}`, { customerId: 'A', note: 'kept' });
  expect([body.customerId, body.note, body._labels]).toEqual(['A', 'kept', {}]);
  const [hidden, missing] = [
    await user.post('/api/orders', { customerId: 'A' }),
    await user.post('/api/orders', { customerId: 'NONE' }),
  ];
  expect([hidden.status, hidden.body]).toEqual([422, missing.body]);
});

test('a role that cannot fill a required field cannot create', async () => {
  const user = await trade.user([[{ container: 'customers', level: 'EDIT', fields: { name: 'READ' } }]]);
  expect((await user.get('/api/auth/me')).body.access.customers.actions.create).toBeUndefined();
  expect((await user.post('/api/customers', { id: 'N' })).status).toBe(403);
});

test('a deleted record is restored whole, but only by someone who could create it', async () => {
  const [owner, stranger] = [
    await trade.user([[{ ...OWN, fields: { freight: 'HIDE' } }]], { clerk: 1 }),
    await trade.user([[OWN]], { clerk: 2 }),
  ];
  const { id } = await trade.order({ clerkId: 1, freight: 42 });
  await owner.delete(`/api/orders/${id}`);
  expect([
    (await stranger.get(`/api/orders/${id}/history`)).status,
    (await stranger.post(`/api/orders/${id}/restore`, { version: 1 })).status,
  ]).toEqual([404, 404]);
  expect((await owner.post(`/api/orders/${id}/restore`, { version: 1 })).body).not.toHaveProperty('freight');
  expect((await trade.admin.get(`/api/orders/${id}`)).body.freight).toBe('42.00');
});

test('tabs and actions are granted per row', async () => {
  const user = await trade.user(
    [[{ container: 'orders', level: 'READ', tabs: { history: 'HIDE' }, actions: { export: 'HIDE' } }, OWN]],
    { clerk: 2 },
  );
  const [own, other] = [
    await trade.order({ clerkId: 2, note: 'rowwise' }),
    await trade.order({ note: 'rowwise' }),
  ];
  expect([
    (await user.get(`/api/orders/${own.id}/history`)).status,
    (await user.get(`/api/orders/${other.id}/history`)).status,
  ]).toEqual([200, 403]);
  const filter = { note: 'rowwise' };
  expect(pluck(await user.get('/api/orders', { filter }))).toEqual([own.id, other.id]);
  expect(
    (await user.get('/api/orders/export', { format: 'csv', filter, columns: ['id'] })).body.match(/\d+/g),
  ).toEqual([String(own.id)]);
});
