import {
  computed,
  defineContainer,
  exact,
  integer,
  money,
  type RecordOf,
  reference,
  text,
} from 'kontor/core';

export const invoiceLines = defineContainer('invoiceLines', {
  singular: 'Invoice line',
  fields: {
    invoiceId: reference('invoices', { required: true }),
    description: text({ required: true }),
    quantity: integer({ required: true, min: 1, default: 1 }),
    price: money({ required: true }),
    amount: computed(money(), ['quantity', 'price']),
  },
  compute: {
    amount: ({ quantity, price }) => exact(quantity).times(exact(price)),
  },
});

export type InvoiceLine = RecordOf<typeof invoiceLines>;
