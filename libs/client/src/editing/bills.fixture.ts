import {
  buildModel,
  children,
  computed,
  containerOf,
  defineContainer,
  exact,
  integer,
  money,
  reference,
  sum,
  text,
} from '#core';

const items = defineContainer('items', {
  fields: {
    billId: reference('bills', { required: true }),
    price: money({ required: true }),
    quantity: integer({ required: true, min: 1 }),
    amount: computed(money(), ['price', 'quantity']),
  },
  compute: { amount: ({ price, quantity }) => exact(price).times(quantity) },
});
const definition = defineContainer('bills', {
  fields: {
    name: text({ required: true }),
    city: text(),
    fee: money(),
    items: children(items),
    total: sum('items', 'amount'),
  },
  checks: [({ city, fee }) => city !== null && !fee && { city: 'A delivery has a fee' }],
});
export const bills = containerOf(buildModel([definition]), 'bills');

export const item = (id, quantity) => ({ id, version: 1, price: '2.00', quantity });
export const base = {
  id: 1,
  version: 1,
  name: 'A',
  city: 'Bonn',
  fee: '5.00',
  items: [item(1, 1), item(2, 2)],
};
