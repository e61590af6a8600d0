import { defineMigration } from 'kontor/server';

export default defineMigration({
  name: '0001-initial',
  steps: [{ createContainer: 'products' }, { createContainer: 'orders' }, { createTable: 'ovenSlots' }],
  // The definitions that the steps lead to. The next migration starts from here.
  snapshot: {
    products: {
      id: { kind: 'integer' },
      fields: {
        name: { kind: 'text', required: true, max: 255 },
        weight: { kind: 'text', max: 255 },
        price: { kind: 'money', required: true, precision: 15, scale: 2 },
      },
      unique: [['name']],
      label: ['name'],
      search: ['name'],
    },
    orders: {
      id: { kind: 'integer' },
      fields: {
        customer: { kind: 'text', required: true, max: 255 },
        email: { kind: 'text', type: 'email', max: 254 },
        productId: { kind: 'reference', required: true, to: 'products' },
        quantity: { kind: 'integer', required: true },
      },
      label: ['customer'],
      search: ['customer'],
    },
  },
  tables: [
    {
      name: 'ovenSlots',
      columns: {
        orderId: { type: 'integer' },
        loaves: { type: 'integer' },
      },
      primaryKey: ['orderId'],
      foreignKeys: [{ columns: ['orderId'], table: 'orders', to: ['id'], cascade: true }],
    },
  ],
});
