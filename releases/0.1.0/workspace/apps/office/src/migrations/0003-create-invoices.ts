import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0003-create-invoices',
  steps: [{ createContainer: 'invoices' }],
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
      },
      unique: [['number']],
      indexes: [['due']],
      label: ['number'],
      search: ['number'],
    },
  },
});
