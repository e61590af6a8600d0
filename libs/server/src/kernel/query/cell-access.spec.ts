import fc from 'fast-check';
import { pluck, useTrade } from '../records/trade.fixture.js';
import {
  anyRole,
  anyUser,
  anyWorld,
  FIELDS,
  fillWorld,
  isDerived,
  NaiveAccess,
  RANK,
  readWorld,
  useSubject,
  VALUES,
} from './naive-model.fixture.js';

const trade = useTrade();
const subject = useSubject(trade);

const PLAIN = Object.keys(VALUES.orders);
const anyCell = fc
  .constantFrom(...PLAIN)
  .chain((field) => fc.tuple(fc.constant(field), VALUES.orders[field]));
const anyRequest = fc.record({
  cell: anyCell,
  negated: fc.boolean(),
  row: fc.nat(4),
  sort: fc.constantFrom('note', 'freight', 'total'),
  descending: fc.boolean(),
});
const only = (record, keys) =>
  Object.fromEntries(Object.entries(record).filter(([key]) => keys.includes(key)));

/** What the server shows of every record, and the level that it reports for every cell. */
async function serverView() {
  const { access } = (await subject.client.get('/api/auth/me')).body;
  const result = { levels: {} };
  for (const [container, fields] of Object.entries(FIELDS)) {
    const rows = access[container] ? (await subject.client.get(`/api/${container}`)).body : [];
    result[container] = [];
    for (const row of rows) {
      const record = container === 'orders' ? (await subject.client.get(`/api/orders/${row.id}`)).body : row;
      expect(record).toMatchObject(row);
      const lines = record.lines && {
        lines: record.lines.map((line) => only(line, ['id', 'price', 'quantity', 'amount'])),
      };
      result[container].push({ ...only(record, ['id', ...fields]), ...lines });
      for (const field of fields)
        result.levels[`${row.id} ${field}`] =
          RANK[record._access?.fields?.[field] ?? access[container].fields[field] ?? 'HIDE'];
    }
  }
  return result;
}

function naiveView(naive) {
  const levels = Object.entries(FIELDS).flatMap(([container, fields]) =>
    naive.world[container]
      .filter((row) => naive.row(container, row))
      .flatMap((row) => fields.map((field) => [`${row.id} ${field}`, naive.cell(container, row, field)])),
  );
  return {
    customers: naive.view('customers'),
    orders: naive.view('orders'),
    levels: Object.fromEntries(levels),
  };
}

async function checkQueries(naive, { cell: [field, value], negated, sort, descending }) {
  const [rows, people] = [naive.view('orders'), naive.view('customers')];
  const exists = (...fields) => fields.every((name) => naive.cell('orders', undefined, name));
  const expectIds = async (parameters, valid, expected) => {
    const answer = await subject.client.get('/api/orders', parameters);
    expect([parameters, answer.status === 200 ? pluck(answer) : answer.status]).toEqual([
      parameters,
      valid ? expected.map(({ id }) => id) : 400,
    ]);
  };

  const key = (row) => (sort === 'note' ? row.note : Number(row[sort]));
  const isEmpty = (row) => Number((row[sort] ?? null) === null);
  const order = (a, b) =>
    isEmpty(a) - isEmpty(b) ||
    (isEmpty(a) ? 0 : (Number(key(a) > key(b)) - Number(key(a) < key(b))) * (descending ? -1 : 1)) ||
    a.id - b.id;
  const matching = rows.filter((row) => ((row[field] ?? null) === value) !== negated).sort(order);
  await expectIds(
    { filter: { [field]: { [negated ? 'ne' : 'eq']: value } }, sort: [sort, descending ? 'DESC' : 'ASC'] },
    exists(field, sort),
    matching,
  );
  await expectIds(
    { filter: { q: 'apple' } },
    true,
    rows.filter(({ note }) => note?.includes('apple')),
  );
  const canAsk =
    exists('customerId') && (!naive.row('customers') || naive.cell('customers', undefined, 'city'));
  await expectIds(
    { filter: { 'customerId.city': 'Oslo' } },
    canAsk,
    rows.filter(({ customerId }) => people.find(({ id }) => id === customerId)?.city === 'Oslo'),
  );

  const labels = (await subject.client.get('/api/orders')).body.map(({ _labels }) => _labels.customerId);
  expect(labels).toEqual(
    rows
      .map(({ customerId }) => people.find(({ id }) => id === customerId))
      .map((person) => person && (person.name ?? person.id)),
  );
  if (!exists('freight')) return;
  const cents = rows.reduce((total, { freight }) => total + Math.round(Number(freight ?? 0) * 100), 0);
  expect((await subject.client.get('/api/orders/summary', { sum: ['freight'] })).body).toEqual([
    { group: {}, count: rows.length, sum: { freight: (cents / 100).toFixed(2) } },
  ]);
}

function statusOfWrite(naive, row, field, value) {
  const after = { ...row, [field]: value };
  if (naive.row('orders', row) < RANK.EDIT) return naive.row('orders', row) ? 403 : 404;
  if (!naive.cell('orders', undefined, field)) return 400;
  if (!naive.cell('orders', row, field)) return 403;
  if (row[field] === value) return 200;
  if (naive.cell('orders', row, field) < RANK.EDIT) return 403;
  // The subject has no grant on staff.
  const leadsOutOfSight =
    value !== null &&
    (field === 'clerkId' ||
      (field === 'customerId' && !naive.view('customers').some(({ id }) => id === value)));
  if (leadsOutOfSight) return 422;
  return naive.cell('orders', after, field) === RANK.EDIT ? 200 : 403;
}

test('the server equals a naive cell-by-cell model, for reads and writes', async () => {
  const statuses = new Set();
  await fc.assert(
    fc.asyncProperty(
      fc.array(anyRole, { minLength: 1, maxLength: 3 }),
      anyUser,
      anyWorld,
      fc.array(anyRequest, { minLength: 4, maxLength: 4 }),
      async (roles, user, rows, requests) => {
        await subject.become(roles, user);
        const naive = new NaiveAccess(roles, user, await fillWorld(trade, rows));
        expect(await serverView()).toEqual(naiveView(naive));
        if (!naive.row('orders')) return expect((await subject.client.get('/api/orders')).status).toBe(403);

        for (const request of requests) {
          await checkQueries(naive, request);
          const [[field, value], row] = [request.cell, naive.world.orders[request.row]];
          const status = statusOfWrite(naive, row, field, value);
          statuses.add(status);
          expect([
            field,
            value,
            (await subject.client.patch(`/api/orders/${row.id}`, { [field]: value })).status,
          ]).toEqual([field, value, status]);
          naive.world = await readWorld(trade);
          expect(naive.world.orders[request.row][field]).toBe(status === 200 ? value : row[field]);
        }
      },
    ),
    { seed: 11, numRuns: 30, endOnFailure: true },
  );
  expect([...statuses].sort()).toEqual([200, 400, 403, 404, 422]);
}, 180_000);

test(
  'the order of roles never matters, and adding a role never lowers a cell',
  () =>
    fc.assert(
      fc.asyncProperty(anyRole, anyRole, anyRole, anyUser, anyWorld, async (a, b, added, user, rows) => {
        await fillWorld(trade, rows);
        const viewWith = async (roles) => (await subject.become(roles, user), serverView());
        const { levels } = await viewWith([a, b]);
        const more = await viewWith([a, b, added]);
        expect(await viewWith([added, [...b].reverse(), a])).toEqual(more);
        expect(Object.entries(levels).filter(([cell, level]) => !(more.levels[cell] >= level))).toEqual([]);
        expect(
          Object.entries(more.levels).filter(
            ([cell, level]) => isDerived(cell.split(' ')[1]) && level === RANK.EDIT,
          ),
        ).toEqual([]);
      }),
      { seed: 12, numRuns: 12, endOnFailure: true },
    ),
  180_000,
);
