import type { TableShape } from '../sql/table-shape.js';

/**
 * One row for each write of a record; a child's write is its parent's. `before` and `after` are JSON objects of
 * the fields that changed, with canonical values and without the empty ones where the other side has the key.
 * Under a children field they hold the lines that changed, whole, each with its `id`.
 */
export const HISTORY_TABLE: TableShape = {
  name: 'kontor_history',
  columns: {
    id: { type: 'serial' },
    container: { type: 'text' },
    recordId: { type: 'text' },
    version: { type: 'integer' },
    at: { type: 'timestamp' },
    username: { type: 'text', nullable: true },
    action: { type: 'text' },
    before: { type: 'text', nullable: true },
    after: { type: 'text', nullable: true },
  },
  primaryKey: ['id'],
  indexes: [{ columns: ['container', 'recordId', 'id'] }],
};
