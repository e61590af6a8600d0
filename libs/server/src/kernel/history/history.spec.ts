import { Database } from '../database/database.js';
import { useTrade } from '../records/trade.fixture.js';
import { sql } from '../sql/sql.js';

const trade = useTrade();
const patch = (id, values) => trade.admin.patch(`/api/orders/${id}`, values);
const restore = (id, version) => trade.admin.post(`/api/orders/${id}/restore`, { version });
const history = async (path) => (await trade.admin.get(`/api/${path}/history`)).body;
const quantities = ({ lines }) => lines.map(({ productId, quantity }) => [productId, quantity]);

describe('history', () => {
  test('says who changed what, newest first, with labels and lines', async () => {
    const { id, lines } = await trade.order({ freight: 1 });
    await patch(id, { freight: 2, customerId: 'B', lines: [{ id: lines[0].id, quantity: 3 }] });
    const [update, create] = await history(`orders/${id}`);
    expect(create).toMatchObject({
      version: 1,
      action: 'create',
      changes: { freight: { from: null, to: '1.00' } },
    });
    expect(update).toMatchObject({
      version: 2,
      action: 'update',
      user: 'admin-1',
      at: expect.stringMatching(/^\d{4}-.*Z$/),
    });
    expect(update.changes).toMatchObject({
      freight: { from: '1.00', to: '2.00' },
      customerId: { from: 'A', to: 'B', fromLabel: 'Zeta Foods', toLabel: 'Ålpha Stores' },
      lines: {
        from: [{ quantity: 1 }, { quantity: 2 }],
        to: [{ quantity: 3, _labels: { productId: 'Tea' } }],
      },
    });
    expect((await history(`lines/${lines[0].id}`))[0]).toMatchObject({
      version: 2,
      changes: { quantity: { from: 1, to: 3 } },
    });
  });

  test('a version comes back as a new one, with its lines', async () => {
    const order = await trade.order();
    await patch(order.id, {
      freight: 2,
      lines: [
        { id: order.lines[0].id, quantity: 3 },
        { productId: 3, quantity: 1 },
      ],
    });
    const { body } = await restore(order.id, 1);
    expect(body).toMatchObject({ version: 3, freight: null, total: order.total });
    expect(quantities(body)).toEqual(quantities(order));
    expect((await restore(order.id, 9)).status).toBe(404);
  });

  test('a deleted record comes back with its children, if it is valid today', async () => {
    await trade.create('customers', { id: 'GONE', name: 'Gone' });
    const order = await trade.order({ customerId: 'GONE' });
    await patch(order.id, { note: 'later' });
    const deleted = (await trade.admin.delete(`/api/orders/${order.id}`)).body;
    await trade.admin.delete('/api/customers/GONE');
    expect(await restore(order.id, deleted.version)).toMatchObject({
      status: 422,
      body: { errors: { customerId: expect.any(String) } },
    });
    await trade.admin.post('/api/customers/GONE/restore', { version: 1 });
    expect((await restore(order.id, deleted.version)).body).toMatchObject({
      note: 'later',
      total: order.total,
      lines: order.lines.map(({ id }) => ({ id })),
    });
    expect(
      (await history(`orders/${order.id}`)).map(({ version, action }) => `${version} ${action}`),
    ).toEqual(['4 restore', '3 delete', '2 update', '1 create']);
    await trade.admin.delete(`/api/orders/${order.id}`);
    expect((await restore(order.id, 1)).body).toMatchObject({ note: null, total: order.total });
  });

  test('a new record does not inherit the past of a deleted one with its id', async () => {
    await trade.create('customers', { id: 'TWICE', name: 'Secret' });
    await trade.admin.delete('/api/customers/TWICE');
    await trade.create('customers', { id: 'TWICE', name: 'Fresh' });
    expect(JSON.stringify(await history('customers/TWICE'))).not.toContain('Secret');
  });
});

describe('a stale write', () => {
  test('keeps both sides’ changes to different fields and lines', async () => {
    const order = await trade.order({ freight: 1, note: 'a' });
    const [first, second] = order.lines;
    await patch(order.id, { freight: 2 });
    await trade.admin.patch(`/api/lines/${first.id}`, { quantity: 5 });
    await trade.create('lines', { orderId: order.id, productId: 3, quantity: 1 });
    const { status, body } = await trade.admin.put(`/api/orders/${order.id}`, {
      ...order,
      note: 'b',
      lines: [{ ...first, discount: '0.10' }],
    });
    expect([status, body.freight, body.note, body.total, quantities(body)]).toEqual([
      200,
      '2.00',
      'b',
      '60.85',
      [
        [1, 5],
        [3, 1],
      ],
    ]);
    expect(body.lines.map(({ id }) => id)).not.toContain(second.id);
  });

  test('that changes the same field differently gets theirs and yours, and writes nothing', async () => {
    const order = await trade.order({ note: 'a' });
    const [first, second] = order.lines;
    const theirs = (
      await patch(order.id, { note: 'theirs', freight: 4, lines: [{ id: first.id, quantity: 5 }] })
    ).body;
    const { status, body } = await patch(order.id, {
      version: 1,
      note: 'yours',
      freight: '4.0',
      due: '2999-01-01',
      lines: [
        { id: first.id, quantity: 6 },
        { id: second.id, quantity: 7 },
      ],
    });
    expect([status, body.conflicts]).toEqual([
      409,
      {
        note: { theirs: 'theirs', yours: 'yours' },
        [`lines.${first.id}.quantity`]: { theirs: 5, yours: 6 },
        [`lines.${second.id}`]: { theirs: null, yours: expect.objectContaining({ quantity: 7 }) },
      },
    ]);
    expect((await patch(order.id, { version: 1, lines: [] })).body.conflicts).toEqual({
      [`lines.${first.id}`]: { theirs: expect.objectContaining({ quantity: 5 }), yours: null },
    });
    expect((await trade.admin.get(`/api/orders/${order.id}`)).body).toEqual(theirs);
  });

  test('on a line’s own route is merged by the line’s version', async () => {
    const [line] = (await trade.order()).lines;
    const path = `/api/lines/${line.id}`;
    await trade.admin.patch(path, { quantity: 4 });
    expect((await trade.admin.put(path, { ...line, price: 1 })).body).toMatchObject({
      quantity: 4,
      amount: '4.00',
    });
    expect((await trade.admin.put(path, { ...line, quantity: 9 })).body.conflicts).toEqual({
      quantity: { theirs: 4, yours: 9 },
    });
  });

  test('loses nothing when several race', async () => {
    const { id } = await trade.order();
    const values = { note: 'n', freight: '1.00', due: '2999-01-01', clerkId: 1 };
    await Promise.all(
      Object.entries(values).map(([name, value]) => patch(id, { version: 1, [name]: value })),
    );
    expect((await trade.admin.get(`/api/orders/${id}`)).body).toMatchObject({ ...values, version: 5 });
  });
});

test('a conflict does not show a deleted line to someone without the history', async () => {
  const { id, lines } = await trade.order();
  await patch(id, { lines: [{ id: lines[0].id }] });
  const user = await trade.user([[{ container: 'orders', level: 'EDIT', tabs: { history: 'HIDE' } }]]);
  const stale = { version: 1, lines: [{ id: lines[0].id }, { id: lines[1].id, quantity: 7 }] };
  expect((await user.patch(`/api/orders/${id}`, stale)).body.conflicts).toEqual({
    [`lines.${lines[1].id}`]: { theirs: null, yours: { id: lines[1].id, quantity: 7 } },
  });
});

test('a record that was deleted before a required field was added comes back with its default', async () => {
  const { id } = await trade.order();
  await trade.admin.delete(`/api/orders/${id}`);
  // The entry as it would be if `status` had been added since.
  await trade.app.nest.get(Database).write(sql`
    UPDATE kontor_history SET before = REPLACE(before, '"status":"draft",', '')
    WHERE container = 'orders' AND "recordId" = ${String(id)} AND action = 'delete'`);
  expect(await restore(id, 1)).toMatchObject({ status: 200, body: { status: 'draft', total: '209.50' } });
});
