export { defineMigration, type Migration } from './steps/migration.js';
