// What Kontor's other libraries use, as `#server`. Applications cannot import it, so it promises nothing.
export { createApp } from './application/create-app.js';
export { seedOnce } from './application/seed-once.js';
export { StartupError } from './application/startup-error.js';
export { Database } from './database/database.js';
export { identifier, sql } from './database/sql.js';
export * from './index.js';
export { repositoryToken } from './records/session-repository.js';
export { initialMigration } from './migrations/migration.js';
export { MODEL } from './application/options.js';
export { describeDatabase } from './introspection/describe-database.js';
export type { ContainerDescription, FieldDescription } from './introspection/description.js';
export { planMigration, type PlanOptions } from './migrations/plan-migration.js';
export { renderMigration } from './migrations/render-migration.js';
export { describeStep } from './migrations/required-steps.js';
