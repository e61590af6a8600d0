import {
  boolean,
  children,
  choice,
  computed,
  copyFrom,
  date,
  decimal,
  defineContainer,
  defineTreeContainer,
  exact,
  integer,
  money,
  reference,
  sum,
  text,
  timestamp,
  today,
} from 'kontor/core';
import { startTestApp } from 'kontor/testing';

export const customers = defineContainer('customers', {
  id: text({ max: 20 }),
  search: ['name', 'city'],
  fields: { name: text({ required: true, max: 80 }), city: text(), country: text(), phone: text() },
});
export const staff = defineTreeContainer('staff', {
  parent: 'bossId',
  label: ['firstName', 'lastName'],
  fields: { firstName: text({ required: true }), lastName: text(), bossId: reference('staff') },
});
export const products = defineContainer('products', {
  fields: {
    name: text({ required: true, unique: true }),
    price: money(),
    stock: integer({ min: 0, default: 0 }),
    retired: boolean({ default: false }),
    seenAt: timestamp(),
  },
});
export const lines = defineContainer('lines', {
  unique: [['orderId', 'productId']],
  fields: {
    orderId: reference('orders', { required: true }),
    productId: reference(products, { required: true }),
    price: money({ required: true, default: copyFrom('productId', 'price') }),
    quantity: integer({ required: true, min: 1 }),
    discount: decimal({ min: 0, max: 1, default: 0 }),
    amount: computed(money(), ['price', 'quantity', 'discount']),
  },
  compute: {
    amount: ({ price, quantity, discount }) =>
      exact(price)
        .times(quantity)
        .times(exact(1).minus(exact(discount))),
  },
});
export const orders = defineContainer('orders', {
  label: 'number',
  search: ['note', 'number'],
  fields: {
    number: text({ unique: true }),
    status: choice(['draft', 'confirmed', 'shipped'], { required: true, default: 'draft' }),
    customerId: reference(customers, { required: true }),
    clerkId: reference(staff),
    day: date({ default: today }),
    due: date(),
    note: text(),
    freight: money({ min: 0 }),
    lines: children(lines),
    total: sum('lines', 'amount'),
  },
  checks: [({ day, due }) => day && due && due < day && { due: 'Must not be before the order' }],
  states: { field: 'status', freeze: { confirmed: ['customerId', 'lines'], shipped: 'all' } },
  actions: {
    confirm: { from: ['draft'], to: 'confirmed', number: { field: 'number', pattern: 'SO-{YYYY}-{000}' } },
    ship: { from: ['confirmed'], to: 'shipped', input: { note: text({ required: true }) } },
  },
});

/** One application for a spec file, with a signed-in administrator and a few records to refer to. */
export function useTrade(options = {}) {
  let roleCount = 0;
  const trade = {
    app: undefined,
    admin: undefined,
    async create(container, values) {
      const { status, body } = await trade.admin.post(`/api/${container}`, values);
      if (status !== 201) throw new Error(`${status} ${JSON.stringify(body)}`);
      return body;
    },
    order: (values = {}) =>
      trade.create('orders', {
        customerId: 'A',
        lines: [
          { productId: 1, quantity: 1 },
          { productId: 2, quantity: 2 },
        ],
        ...values,
      }),
    /** A new user with one new role for each list of grants. */
    async user(grantsOfRoles, attributes = {}) {
      const ids = [];
      for (const grants of grantsOfRoles)
        ids.push((await trade.create('roles', { id: `R${++roleCount}`, name: 'Test', grants })).id);
      return Object.assign(await trade.app.signInAs(ids, attributes), { roles: ids });
    },
  };
  beforeAll(async () => {
    trade.app = await startTestApp({ containers: [orders], ...options });
    trade.admin = await trade.app.signInAs('ADMIN');
    await trade.create('customers', { id: 'A', name: 'Zeta Foods', country: 'France' });
    await trade.create('customers', { id: 'B', name: 'Ålpha Stores', country: 'Spain' });
    for (const [name, price] of [
      ['Tea', '9.50'],
      ['Ham', 100],
      ['Oil', '18.10'],
    ])
      await trade.create('products', { name, price });
    await trade.create('staff', { firstName: 'Ada', lastName: 'Byron' });
    await trade.create('staff', { firstName: 'Bo', bossId: 1 });
  });
  afterAll(() => trade.app?.close());
  return trade;
}

export const pluck = ({ body }, field = 'id') => body.map((record) => record[field]);
