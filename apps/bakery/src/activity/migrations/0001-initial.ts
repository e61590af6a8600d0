import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0001-initial',
  steps: [{ createTable: 'activity' }],
  // The definitions that the steps lead to. The next migration starts from here.
  snapshot: {},
  tables: [
    {
      name: 'activity',
      columns: {
        container: { type: 'text' },
        writes: { type: 'integer' },
      },
      primaryKey: ['container'],
    },
  ],
});
