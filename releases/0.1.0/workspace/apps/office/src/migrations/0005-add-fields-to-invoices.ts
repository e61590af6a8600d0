import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0005-add-fields-to-invoices',
  steps: [
    { addField: 'invoices.total' },
    { addField: 'invoices.status', fill: 'draft' },
    { addField: 'invoices.sentOn' },
  ],
  // The definitions that the steps lead to. The next migration starts from here.
  snapshot: {
    departments: {
      id: { kind: 'text', max: 8 },
      fields: {
        name: { kind: 'text', required: true, max: 255 },
        parentId: { kind: 'reference', to: 'departments', key: 'text' },
      },
      label: ['name'],
    },
    customers: {
      id: { kind: 'integer' },
      fields: {
        name: { kind: 'text', required: true, max: 255 },
        email: { kind: 'text', max: 255 },
        remark: { kind: 'text', max: 10000 },
        departmentId: { kind: 'reference', to: 'departments', key: 'text' },
        active: { kind: 'boolean' },
        creditLimit: { kind: 'money', precision: 15, scale: 2 },
        rebate: { kind: 'decimal', precision: 15, scale: 4 },
        seenAt: { kind: 'timestamp' },
      },
      unique: [['name']],
      label: ['name'],
      search: ['name'],
    },
    invoices: {
      id: { kind: 'integer' },
      fields: {
        number: { kind: 'text', max: 255 },
        customerId: { kind: 'reference', required: true, to: 'customers' },
        due: { kind: 'date' },
        total: { kind: 'money', precision: 18, scale: 2, from: ['lines.amount'] },
        status: { kind: 'choice', required: true, values: ['draft', 'sent'] },
        sentOn: { kind: 'date' },
        lines: { kind: 'children', to: 'invoiceLines', via: 'invoiceId' },
      },
      unique: [['number']],
      indexes: [['due']],
      label: ['number'],
      search: ['number'],
    },
    invoiceLines: {
      id: { kind: 'integer' },
      fields: {
        invoiceId: { kind: 'reference', required: true, to: 'invoices' },
        description: { kind: 'text', required: true, max: 255 },
        quantity: { kind: 'integer', required: true },
        price: { kind: 'money', required: true, precision: 15, scale: 2 },
        amount: { kind: 'money', precision: 15, scale: 2, from: ['quantity', 'price'] },
      },
      label: ['description'],
      search: ['description'],
    },
  },
});
