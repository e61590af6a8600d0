import {
  boolean,
  choice,
  computed,
  date,
  decimal,
  exact,
  integer,
  money,
  reference,
  sum,
  text,
  timestamp,
} from '#core';
import { raw } from '../sql/sql.js';
import type { Step } from './steps/migration.js';
import { shop, stockedShop } from './shop.fixture.js';

const LOSS = { allowDataLoss: true };

test('a renamed field keeps its values, also where two swap names', async () => {
  const scratch = await stockedShop();
  await scratch.become(shop({ orders: { freight: undefined, shipping: money() } }), {
    renames: { 'orders.freight': 'shipping', 'customers.name': 'country', 'customers.country': 'name' },
  });
  expect(await scratch.column('orders', 'shipping')).toEqual(['18.15', '-0.05', null]);
  expect(await scratch.database.query(raw('SELECT name, country, country__fold FROM customers'))).toEqual([
    { name: 'France', country: 'École', country__fold: 'ecole' },
  ]);
});

test('widening keeps the values and needs no flag', async () => {
  const scratch = await stockedShop();
  await scratch.become(
    shop({
      orders: { note: text({ max: 500 }), freight: money({ precision: 18 }) },
      lines: { price: decimal({ scale: 4 }), quantity: decimal({ scale: 1 }) },
    }),
  );
  await scratch.insert('orders', [{ id: 4, freight: '9999999999999999.99' }]);
  expect(await scratch.column('orders', 'note')).toEqual(['Taquería', '42', null, null]);
  expect(await scratch.column('orders', 'freight')).toEqual(['18.15', '-0.05', null, '9999999999999999.99']);
  expect(await scratch.read('orderLines')).toMatchObject([
    { price: '2.5000', quantity: '3.0' },
    { price: '0.1000', quantity: '1.0' },
  ]);
});

test('with the flag, narrowing cuts text and rounds half away from zero', async () => {
  const scratch = await stockedShop();
  await scratch.become(
    shop({ orders: { note: text({ max: 7 }), freight: money({ scale: 1 }) }, lines: { price: integer() } }),
    LOSS,
  );
  expect(await scratch.column('orders', 'freight')).toEqual(['18.2', '-0.1', null]);
  expect(await scratch.column('orderLines', 'price')).toEqual([3, 0]);
  expect(await scratch.database.query(raw('SELECT note, note__fold FROM orders WHERE id = 1'))).toEqual([
    { note: 'Taquerí', note__fold: 'taqueri' },
  ]);
});

test('a change of type converts each value, or names the one that it cannot', async () => {
  const scratch = await stockedShop();
  const next = shop({ orders: { note: integer(), freight: text() } });
  await expect(scratch.become(next, LOSS)).rejects.toThrow(
    'orders.note of record 1: "Taquería" does not fit',
  );
  const steps: Step[] = [
    { changeField: 'orders.note', allowDataLoss: true, otherwise: null },
    { changeField: 'orders.freight' },
    { changeIndexes: 'orders' },
  ];
  await scratch.become(next, {}, { ...scratch.plan(next, LOSS), steps });
  expect(await scratch.read('orders')).toMatchObject([
    { note: null, freight: '18.15' },
    { note: 42, freight: '-0.05' },
    { note: null, freight: null },
  ]);
});

test('dates, choices and references are checked too', async () => {
  const scratch = await stockedShop();
  const orders = {
    due: date({ default: '1997-08-02' }),
    state: choice(['a', 'b'], { default: 'b' }),
    rank: integer({ default: 7 }),
  };
  await scratch.become(shop({ orders }));
  await expect(scratch.become(shop({ orders: { ...orders, state: choice(['a']) } }), LOSS)).rejects.toThrow(
    '"b" does not fit',
  );
  await expect(
    scratch.become(shop({ orders: { ...orders, rank: reference('orders') } }), LOSS),
  ).rejects.toThrow(/orders.rank of record \d is 7, which is not in orders/);
  await scratch.become(shop({ orders: { ...orders, due: timestamp(), state: choice(['a', 'b', 'c']) } }));
  expect((await scratch.read('orders'))[0]).toMatchObject({ due: '1997-08-02T00:00:00.000Z', state: 'b' });
});

test('new and newly required fields are filled, in more than one page of rows', async () => {
  const scratch = await stockedShop();
  await scratch.insert(
    'orders',
    Array.from({ length: 2100 }, (_, index) => ({ id: index + 10 })),
  );
  const next = shop({
    orders: {
      freight: money({ required: true, default: 0 }),
      paid: boolean({ required: true }),
      code: text({ required: true, unique: true }),
    },
  });
  const planned = scratch.plan(next, { fills: { 'orders.paid': 'false', 'orders.code': 'x' } });
  const steps = planned.steps.map((step): Step =>
    'addField' in step && step.fill === 'x' ? { ...step, fill: ({ id }) => `Ö${id}` } : step,
  );
  await scratch.become(next, {}, { ...planned, steps });
  const orders = await scratch.read('orders');
  expect([orders[0], orders.at(-1)]).toMatchObject([
    { freight: '18.15', paid: false, code: 'Ö1' },
    { freight: '0.00', paid: false, code: 'Ö2109' },
  ]);
  expect(await scratch.database.query(raw(`SELECT id FROM orders WHERE code__fold = 'o2'`))).toEqual([
    { id: 2 },
  ]);
});

test('computed fields and sums are filled, and follow their inputs and formulas', async () => {
  const scratch = await stockedShop();
  const priced = (price: ReturnType<typeof money>, factor: number, name = 'total') =>
    shop({
      lines: { price, amount: computed(money(), ['price', 'quantity']) },
      orders: { [name]: sum('lines', 'amount') },
      compute: {
        amount: (line: Record<string, unknown>) =>
          exact(String(line.price)).times(Number(line.quantity) * factor),
      },
    });
  // Added by one migration and renamed by the next, in the same run.
  scratch.migrations.push(scratch.plan(priced(money(), 1, 'net')));
  await scratch.become(priced(money(), 1), { renames: { 'orders.net': 'total' } });
  expect(await scratch.column('orderLines', 'amount')).toEqual(['7.50', '0.10']);
  expect(await scratch.column('orders', 'total')).toEqual(['7.60', '0.00', '0.00']);
  await scratch.become(priced(money({ scale: 0 }), 1), LOSS);
  expect(await scratch.column('orders', 'total')).toEqual(['9.00', '0.00', '0.00']);
  await scratch.become(priced(money({ scale: 0 }), 2), { recompute: ['orderLines.amount'] });
  expect(await scratch.column('orders', 'total')).toEqual(['18.00', '0.00', '0.00']);
});
