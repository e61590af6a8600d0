import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0002-create-customers',
  steps: [{ createContainer: 'customers' }],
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
  },
});
