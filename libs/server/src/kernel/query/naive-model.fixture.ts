import fc from 'fast-check';
import { runAsSystem } from 'kontor/server';
import { customers, orders } from '../records/trade.fixture.js';

// Access as the manual describes it, one cell at a time and with none of Kontor's own code.

export const RANK = { HIDE: 0, READ: 1, EDIT: 2 };
export const FIELDS = {
  customers: ['name', 'city', 'country'],
  orders: [
    'customerId',
    'clerkId',
    'note',
    'freight',
    'total',
    'lines',
    'lines.price',
    'lines.quantity',
    'lines.amount',
  ],
};
const INPUTS = { total: ['lines.amount'], 'lines.amount': ['lines.price', 'lines.quantity'] };
export const isDerived = (field) => field in INPUTS;

const customerOf = (order, world) => world.customers.find(({ id }) => id === order.customerId);

/** Row rules, each with the same test in plain code. */
const RULES = {
  customers: [
    [undefined, () => true],
    [{ country: 'France' }, (row) => row.country === 'France'],
    [{ city: { ne: 'Oslo' } }, (row) => row.city !== 'Oslo'],
    [{ id: { user: 'customer' } }, (row, user) => row.id === user.customer],
  ],
  orders: [
    [undefined, () => true],
    [{ clerkId: { user: 'clerk' } }, (row, user) => user.clerk !== undefined && row.clerkId === user.clerk],
    [
      { not: { clerkId: { user: 'clerk' } } },
      (row, user) => user.clerk !== undefined && row.clerkId !== user.clerk,
    ],
    [
      { or: [{ customerId: { user: 'customer' } }, { note: null }] },
      (row, user) => user.customer !== undefined && (row.customerId === user.customer || row.note === null),
    ],
    [{ freight: { gte: 10 } }, (row) => row.freight !== null && Number(row.freight) >= 10],
    [{ 'customerId.country': 'France' }, (row, _, world) => customerOf(row, world).country === 'France'],
  ],
};

export class NaiveAccess {
  constructor(roles, user, world) {
    Object.assign(this, { grants: roles.flat(), user, world });
  }

  /** Without a row: every grant that is not void. */
  grantsOn(container, row) {
    const isVoid = ({ rows }) =>
      [...JSON.stringify(rows ?? {}).matchAll(/"user":"(\w+)"/g)].some(
        ([, name]) => this.user[name] === undefined,
      );
    const matches = ({ rows }) =>
      RULES[container].find(([filter]) => JSON.stringify(filter) === JSON.stringify(rows))[1](
        row,
        this.user,
        this.world,
      );
    return this.grants.filter(
      (grant) => grant.container === container && !isVoid(grant) && (!row || matches(grant)),
    );
  }

  row(container, row) {
    return Math.max(0, ...this.grantsOn(container, row).map(({ level }) => RANK[level]));
  }

  cell(container, row, field) {
    if (field === 'id') return Math.min(this.row(container, row), RANK.READ);
    if (INPUTS[field]?.some((input) => !this.cell(container, row, input))) return RANK.HIDE;
    const inGrant = ({ level, fields }) =>
      Math.min(RANK[level], RANK[fields[field] ?? 'EDIT'], RANK[fields[field.split('.')[0]] ?? 'EDIT']);
    return Math.min(
      Math.max(0, ...this.grantsOn(container, row).map(inGrant)),
      isDerived(field) ? RANK.READ : RANK.EDIT,
    );
  }

  /** The visible rows with their visible cells. */
  view(container) {
    const shown = (row, values, fields, prefix = '') =>
      Object.fromEntries(
        fields.filter((name) => this.cell(container, row, prefix + name)).map((name) => [name, values[name]]),
      );
    return this.world[container]
      .filter((row) => this.row(container, row))
      .map((row) => {
        const cells = {
          id: row.id,
          ...shown(
            row,
            row,
            FIELDS[container].filter((name) => !name.includes('.')),
          ),
        };
        return cells.lines
          ? {
              ...cells,
              lines: row.lines.map((line) => ({
                id: line.id,
                ...shown(row, line, ['price', 'quantity', 'amount'], 'lines.'),
              })),
            }
          : cells;
      });
  }

  /** All that the user is meant to know: the cells that they see, and their level on each. */
  knowledge() {
    return Object.keys(FIELDS).map((container) => [
      this.view(container),
      this.world[container]
        .filter((row) => this.row(container, row))
        .map((row) => [
          this.row(container, row),
          FIELDS[container].map((field) => this.cell(container, row, field)),
        ]),
    ]);
  }
}

const pick = (...values) => fc.constantFrom(...values);

export const VALUES = {
  customers: {
    name: pick('alder', 'birch', 'cedar'),
    city: pick(null, 'Oslo', 'Lyon'),
    country: pick(null, 'France', 'Spain'),
  },
  orders: {
    customerId: pick('A', 'B', 'C'),
    clerkId: pick(null, 1, 2),
    note: pick(null, 'red apple', 'green apple', 'pear'),
    freight: pick(null, '5.00', '10.00', '99.90'),
  },
  lines: { price: pick('1.00', '2.50'), quantity: pick(1, 2, 7) },
};

const grantOn = (container) =>
  fc
    .record({
      level: pick('READ', 'EDIT', 'EDIT'),
      rows: pick(undefined, ...RULES[container].map(([filter]) => filter)),
      fields: fc.dictionary(pick(...FIELDS[container]), pick('HIDE', 'HIDE', 'READ'), { maxKeys: 3 }),
    })
    .map((grant) => ({ container, ...grant, fields: { ...grant.fields } }));

export const anyRole = fc
  .tuple(
    fc.array(grantOn('orders'), { minLength: 1, maxLength: 2 }),
    fc.array(grantOn('customers'), { maxLength: 1 }),
  )
  .map((grants) => grants.flat());
export const anyUser = fc.record({ clerk: pick(1, 2), customer: pick('A', 'C') }, { requiredKeys: [] });
export const anyWorld = fc.record({
  customers: fc.array(fc.record(VALUES.customers), { minLength: 3, maxLength: 3 }),
  orders: fc.array(
    fc.record({ ...VALUES.orders, lines: fc.array(fc.record(VALUES.lines), { maxLength: 2 }) }),
    { minLength: 5, maxLength: 5 },
  ),
});

export const readWorld = ({ app }) =>
  runAsSystem(async () => ({
    customers: await app.repository(customers).find(),
    orders: await Promise.all(
      (await app.repository(orders).find()).map(({ id }) => app.repository(orders).get(id)),
    ),
  }));

export async function fillWorld(trade, world) {
  const [customerRecords, orderRecords] = [customers, orders].map(trade.app.repository);
  await runAsSystem(() =>
    orderRecords.transaction(async () => {
      await orderRecords.deleteMany({});
      await customerRecords.deleteMany({});
      await customerRecords.createMany(
        world.customers.map((customer, index) => ({ ...customer, id: 'ABC'[index] })),
      );
      await orderRecords.createMany(
        world.orders.map((order) => ({
          ...order,
          lines: order.lines.map((line, index) => ({ ...line, productId: index + 1 })),
        })),
      );
    }),
  );
  return readWorld(trade);
}

/** One signed-in user whose roles and attributes each run replaces. */
export function useSubject(trade) {
  const ROLES = ['P0', 'P1', 'P2'];
  const subject = {
    client: undefined,
    async become(roles, attributes) {
      for (const [index, id] of ROLES.entries())
        expect((await trade.admin.patch(`/api/roles/${id}`, { grants: roles[index] ?? [] })).status).toBe(
          200,
        );
      await trade.admin.patch(`/api/users/${subject.client.userId}`, { attributes });
    },
  };
  beforeAll(async () => {
    for (const id of ROLES) await trade.create('roles', { id, name: id });
    await trade.create('roles', {
      id: 'BASE',
      name: 'Base',
      grants: [{ container: 'products', level: 'READ' }],
    });
    subject.client = await trade.app.signInAs(['BASE', ...ROLES]);
  });
  return subject;
}
