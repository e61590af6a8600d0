import type { TableShape } from '../sql/table-shape.js';

/** The last number given in each series. `series` is the pattern with its year filled in. */
export const COUNTERS_TABLE: TableShape = {
  name: 'kontor_counters',
  columns: {
    container: { type: 'text' },
    field: { type: 'text' },
    series: { type: 'text' },
    last: { type: 'integer' },
  },
  primaryKey: ['container', 'field', 'series'],
};
