import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0001-create-departments',
  steps: [{ createContainer: 'departments' }],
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
  },
});
