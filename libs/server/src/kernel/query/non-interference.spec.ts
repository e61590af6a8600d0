import fc from 'fast-check';
import { runAsSystem } from 'kontor/server';
import { listen } from '../../features/events/listen.fixture.js';
import { customers, lines, orders, useTrade } from '../records/trade.fixture.js';
import {
  anyRole,
  anyUser,
  anyWorld,
  fillWorld,
  NaiveAccess,
  RANK,
  readWorld,
  useSubject,
  VALUES,
} from './naive-model.fixture.js';

const trade = useTrade();
const subject = useSubject(trade);

const anyChange = fc
  .constantFrom(
    ...Object.entries(VALUES).flatMap(([container, fields]) =>
      Object.keys(fields).map((field) => [container, field]),
    ),
  )
  .chain(([container, field]) =>
    fc.record({
      container: fc.constant(container),
      field: fc.constant(field),
      value: VALUES[container][field],
      row: fc.nat(20),
    }),
  );

/** Everything that the subject can read. A record's version counts all its writes, by design, so it is left out. */
async function everyRead(world, staleWrites) {
  const get = (path, parameters) => subject.client.get(`/api/${path}`, parameters);
  const answers = await Promise.all([
    get('auth/me'),
    ...['orders', 'customers', 'lines'].flatMap((container) => [
      get(container),
      get(container, { range: [0, 0] }),
      get(`${container}/export`, { format: 'csv' }),
    ]),
    ...['note', 'freight', 'total', 'customerId', 'customerId.city'].flatMap((key) => [
      get('orders', { sort: [key, 'DESC'] }),
      get('orders/summary', { by: [key] }),
    ]),
    ...[
      { q: 'apple' },
      { q: 're' },
      { freight: { gt: 7 } },
      { note: null },
      { not: { clerkId: 1 } },
      { total: { gte: 5 } },
      { 'customerId.country': { ne: 'Spain' } },
    ].map((filter) => get('orders', { filter })),
    get('customers', { filter: { q: 'oslo' }, sort: ['name', 'ASC'] }),
    get('lines', { filter: { 'orderId.freight': { ne: null } }, sort: ['amount', 'ASC'] }),
    ...['freight', 'total'].map((sum) => get('orders/summary', { sum: [sum] })),
    get('lines/summary', { by: ['orderId.customerId.name'], sum: ['quantity'] }),
    ...['orders', 'customers'].flatMap((container) =>
      world[container].flatMap(({ id }) => [get(`${container}/${id}`), get(`${container}/${id}/history`)]),
    ),
    ...world.orders.flatMap((order) => order.lines.map(({ id }) => get(`lines/${id}/history`))),
    ...staleWrites.map(({ id, values }) => subject.client.patch(`/api/orders/${id}`, values)),
  ]);
  return answers.map(({ status, headers, body }) => [
    status,
    headers.get('Content-Range'),
    JSON.stringify(body, (key, value) => (key === 'version' ? undefined : value)),
  ]);
}

/** Writes that conflict with a colleague's, and so answer with values and change nothing. */
async function makeConflicts(naive) {
  const rows = naive.world.orders.filter((row) => naive.row('orders', row) === RANK.EDIT);
  for (const { id } of rows) await trade.admin.patch(`/api/orders/${id}`, { due: '2999-01-01' });
  return rows.map((row) => ({
    id: row.id,
    values: {
      version: row.version,
      due: '2999-12-31',
      ...(naive.cell('orders', row, 'lines') && { lines: [] }),
    },
  }));
}

class Visible extends Error {}

/** Makes a change, and keeps it only if the naive model says that the subject may know nothing of it. */
async function changeIfHidden(naive, { container, field, value, row }) {
  const rows =
    container === 'lines' ? naive.world.orders.flatMap((order) => order.lines) : naive.world[container];
  const target = rows[row % rows.length];
  if (!target || target[field] === value) return false;
  const repository = trade.app.repository({ customers, orders, lines }[container]);
  const known = JSON.stringify(naive.knowledge());
  try {
    naive.world = await runAsSystem(() =>
      repository.transaction(async () => {
        await repository.update(target.id, { [field]: value });
        const world = await readWorld(trade);
        if (JSON.stringify(new NaiveAccess([naive.grants], naive.user, world).knowledge()) !== known)
          throw new Visible();
        return world;
      }),
    );
    return true;
  } catch (error) {
    if (error instanceof Visible) return false;
    throw error;
  }
}

test('changing only what is hidden from a user changes none of their reads, conflicts or events', async () => {
  let [hiddenChanges, conflicts, marks] = [0, 0, 0];
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRole, { minLength: 1, maxLength: 2 }),
      anyUser,
      anyWorld,
      fc.array(anyChange, { minLength: 15, maxLength: 15 }),
      async (roles, user, rows, changes) => {
        await subject.become(roles, user);
        const naive = new NaiveAccess(roles, user, await fillWorld(trade, rows));
        const staleWrites = await makeConflicts(naive);
        const before = await everyRead(naive.world, staleWrites);
        conflicts += before.filter(([status]) => status === 409).length;

        const events = await listen(subject.client);
        try {
          for (const change of changes) hiddenChanges += Number(await changeIfHidden(naive, change));
          // Events come in order, so this visible change shows that there were none before it.
          await trade.admin.patch('/api/products/3', { stock: ++marks });
          expect(await events.next()).toEqual({ container: 'products', ids: [3] });
        } finally {
          events.close();
        }
        expect(await everyRead(naive.world, staleWrites)).toEqual(before);
      },
    ),
    { seed: 21, numRuns: 15, endOnFailure: true },
  );
  expect(hiddenChanges).toBeGreaterThan(30);
  expect(conflicts).toBeGreaterThan(5);
}, 180_000);
