import { Injectable } from '@nestjs/common';
import { Refusal } from 'kontor/core';
import { InjectSessionRepository, RulesFor, runAsSystem } from 'kontor/server';
import { customers, lines, orders, products, useTrade } from '../records/trade.fixture.js';

const calls = [];

@Injectable()
@RulesFor(orders)
class OrderRules {
  constructor(@InjectSessionRepository(products) readonly stock) {}

  beforeCreate({ record }) {
    if (record.note === 'free') return { freight: 0 };
    if (record.note === 'wrong') return { freight: -1 };
  }

  async afterUpdate({ record, previous }) {
    if (record.note === previous.note || !record.note?.startsWith('restock')) return;
    await this.stock.update(1, { stock: 99 });
    if (record.note === 'restock, then refuse') throw new Refusal('Not today', { errors: { note: 'No' } });
  }

  beforeDelete({ record }) {
    if (record.note === 'keep') throw new Refusal('Keep it', { status: 409 });
  }

  afterCommit({ action, record }) {
    calls.push(`${action} ${record.note}`);
  }

  async confirm({ record }) {
    await runAsSystem(() => this.stock.update(2, { stock: record.id }));
    if (record.note === 'short') throw new Refusal('Short');
  }

  ship({ input }) {
    return { note: input.note };
  }
}

@Injectable()
@RulesFor(lines)
class LineRules {
  beforeUpdate({ record }) {
    if (record.quantity >= 100) return { discount: '0.5' };
  }
}

const trade = useTrade({ providers: [OrderRules, LineRules] });
const run = (client, id, action, input) => client.post(`/api/orders/${id}/actions/${action}`, input);
const stockOf = async (id) => (await trade.admin.get(`/api/products/${id}`)).body.stock;
const year = new Date().getFullYear();

test('numbers have no gaps: a refused action gives its number and its effects back', async () => {
  const [first, short, second] = [
    await trade.order(),
    await trade.order({ note: 'short' }),
    await trade.order(),
  ];
  expect((await run(trade.admin, first.id, 'confirm')).body).toMatchObject({
    status: 'confirmed',
    number: `SO-${year}-001`,
    version: 2,
  });
  expect(await run(trade.admin, short.id, 'confirm')).toMatchObject({
    status: 422,
    body: { message: 'Short' },
  });
  expect(await stockOf(2)).toBe(first.id);
  expect((await run(trade.admin, second.id, 'confirm')).body.number).toBe(`SO-${year}-002`);
});

test('a before hook’s values are validated, and a line’s hook reaches the total', async () => {
  const order = await trade.order({ note: 'free' });
  expect(order.freight).toBe('0.00');
  expect((await trade.admin.post('/api/orders', { customerId: 'A', note: 'wrong' })).status).toBe(422);
  await trade.admin.patch(`/api/lines/${order.lines[0].id}`, { quantity: 100 });
  expect((await trade.admin.get(`/api/orders/${order.id}`)).body.total).toBe('675.00');
});

test('a refusal in a hook undoes everything, and afterCommit runs only for what is committed', async () => {
  calls.length = 0;
  const { id } = await trade.order({ note: 'keep' });
  expect(await trade.admin.patch(`/api/orders/${id}`, { note: 'restock, then refuse' })).toMatchObject({
    status: 422,
    body: { message: 'Not today', errors: { note: 'No' } },
  });
  expect((await trade.admin.delete(`/api/orders/${id}`)).status).toBe(409);
  expect(await stockOf(1)).toBe(0);
  await trade.admin.patch(`/api/orders/${id}`, { note: 'restock' });
  await trade.admin.delete(`/api/orders/${id}`);
  expect([await stockOf(1), calls]).toEqual([99, ['create keep', 'update restock', 'delete restock']]);
});

test('rules have the caller’s access unless they say runAsSystem, and history credits the caller', async () => {
  const clerk = await trade.user([[{ container: 'orders', level: 'EDIT' }]]);
  const { id } = await trade.order();
  expect((await clerk.patch(`/api/orders/${id}`, { note: 'restock' })).status).toBe(403);
  expect((await run(clerk, id, 'confirm')).status).toBe(200);
  expect((await trade.admin.get('/api/products/2/history')).body[0]).toMatchObject({
    user: (await clerk.get('/api/auth/me')).body.username,
    changes: { stock: { to: id } },
  });
});

test('a READ grant can allow one action, whose input is validated', async () => {
  const shipper = await trade.user([[{ container: 'orders', level: 'READ', actions: { ship: 'EDIT' } }]]);
  const { id } = await trade.order();
  expect((await run(shipper, id, 'confirm')).status).toBe(403);
  expect((await run(shipper, id, 'ship', { note: 'x' })).status).toBe(409);
  await run(trade.admin, id, 'confirm');
  expect(await run(shipper, id, 'ship', {})).toMatchObject({
    status: 422,
    body: { errors: { note: 'Required' } },
  });
  expect((await run(shipper, id, 'ship', { note: 'by air' })).body).toMatchObject({
    status: 'shipped',
    note: 'by air',
  });
  expect((await run(shipper, id, 'fly')).status).toBe(404);
});

test('what a state freezes holds on every route, and the state changes only by an action', async () => {
  const {
    id,
    lines: [line],
  } = await trade.order();
  const path = `/api/orders/${id}`;
  await trade.admin.patch(`/api/lines/${line.id}`, { quantity: 3 });
  const confirmed = (await run(trade.admin, id, 'confirm')).body;
  for (const [method, route, body] of [
    ['PATCH', path, { customerId: 'B' }],
    ['PATCH', path, { lines: [] }],
    ['PATCH', path, { status: 'draft' }],
    ['POST', '/api/orders', { customerId: 'A', status: 'shipped' }],
    ['DELETE', path],
    ['PATCH', `/api/lines/${line.id}`, { quantity: 5 }],
    ['DELETE', `/api/lines/${line.id}`],
    ['POST', '/api/lines', { orderId: id, productId: 3, quantity: 1 }],
    ['POST', '/api/lines/bulk', { filter: { orderId: id }, update: { quantity: 9 } }],
    ['POST', `${path}/restore`, { version: 1 }],
  ]) {
    expect([method, route, (await trade.admin.request(method, route, body)).status]).toEqual([
      method,
      route,
      409,
    ]);
  }
  expect((await trade.admin.post('/api/lines/import', `id,quantity\n${line.id},7\n`)).status).toBe(422);
  expect(await trade.admin.put(path, { ...confirmed, freight: 3 })).toMatchObject({
    status: 200,
    body: { freight: '3.00', lines: confirmed.lines },
  });
});

test('outside a session a repository says how to get one', async () => {
  await expect(trade.app.repository(customers).count()).rejects.toThrow('runAsSystem');
  await expect(
    runAsSystem(() => trade.app.repository(customers).find({ filter: { city: undefined } })),
  ).rejects.toThrow('wrong value');
});
