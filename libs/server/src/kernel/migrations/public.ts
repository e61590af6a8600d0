export { defineMigration, type Migration } from './migration.js';
