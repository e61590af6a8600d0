import { children, choice, date, defineContainer, type RecordOf, reference, sum, text } from 'kontor/core';
import { customers } from '../customers/customers.container.js';
import { invoiceLines } from './invoice-lines.container.js';

export const invoices = defineContainer('invoices', {
  singular: 'Invoice',
  fields: {
    number: text({ unique: true }),
    customerId: reference(customers, { required: true }),
    due: date({ index: true }),
    lines: children(invoiceLines),
    total: sum('lines', 'amount'),
    status: choice(['draft', 'sent'], { required: true, default: 'draft' }),
    sentOn: date(),
  },
  states: { field: 'status' },
  actions: {
    send: {
      from: ['draft'],
      to: 'sent',
      number: { field: 'number', pattern: 'INV-{000000}' },
      input: { sentOn: date() },
    },
  },
  tabs: { summary: 'Summary' },
});

export type Invoice = RecordOf<typeof invoices>;
