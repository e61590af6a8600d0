export { column } from '../sql/column-types.js';
export type { ColumnShape, TableShape } from '../sql/table-shape.js';
export { defineMigration, type Migration, type MigrationContext } from './steps/migration.js';
export type { Renames } from './steps/renames.js';
