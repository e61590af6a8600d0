import type { TableShape } from '../../sql/table-shape.js';

export const DESK_TABLES: readonly TableShape[] = [
  {
    name: 'kontor_preferences',
    columns: { userId: { type: 'text' }, key: { type: 'text' }, value: { type: 'text' } },
    primaryKey: ['userId', 'key'],
  },
  {
    // `definition` is JSON: `{filter, sort, columns}`, in the terms of a list request.
    name: 'kontor_views',
    columns: {
      id: { type: 'serial' },
      userId: { type: 'text' },
      container: { type: 'text' },
      name: { type: 'text' },
      sharedWith: { type: 'text', nullable: true },
      definition: { type: 'text' },
    },
    primaryKey: ['id'],
    indexes: [{ columns: ['container', 'userId', 'name'], unique: true }],
  },
];
