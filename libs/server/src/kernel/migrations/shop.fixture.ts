import { children, defineContainer, type Fields, integer, money, reference, text } from '#core';
import { Scratch } from './scratch.fixture.js';

type Changed = Record<string, Fields[string] | undefined>;
const fieldsOf = (fields: Changed) =>
  Object.fromEntries(Object.entries(fields).filter(([, field]) => field)) as Fields;

/** Customers, orders and lines, with some fields replaced, added, or (as `undefined`) left out. */
export function shop(
  changed: {
    customers?: Changed;
    orders?: Changed;
    lines?: Changed;
    settings?: object;
    compute?: object;
  } = {},
  names = { customers: 'customers', orders: 'orders' },
) {
  const define = (name: string, definition: object) =>
    defineContainer(name, definition as { fields: Fields });
  const customers = define(names.customers, {
    id: text({ max: 10 }),
    fields: fieldsOf({ name: text(), country: text(), ...changed.customers }),
  });
  const lines = define('orderLines', {
    compute: changed.compute,
    fields: fieldsOf({
      orderId: reference(names.orders, { required: true }),
      price: money(),
      quantity: integer(),
      ...changed.lines,
    }),
  });
  const orders = define(names.orders, {
    fields: fieldsOf({
      note: text({ max: 20 }),
      customerId: reference(customers),
      freight: money(),
      lines: children(lines),
      ...changed.orders,
    }),
    ...changed.settings,
  });
  return [customers, orders, lines];
}

export async function stockedShop(kind?: string) {
  const scratch = await Scratch.with(shop(), kind);
  await scratch.insert('customers', [{ id: 'A/B 1', name: 'École', country: 'France' }]);
  await scratch.insert('orders', [
    { id: 1, note: 'Taquería', customerId: 'A/B 1', freight: '18.15' },
    { id: 2, note: '42', freight: '-0.05' },
    { id: 3 },
  ]);
  await scratch.insert('orderLines', [
    { id: 1, orderId: 1, price: '2.50', quantity: 3 },
    { id: 2, orderId: 1, price: '0.10', quantity: 1 },
  ]);
  return scratch;
}
