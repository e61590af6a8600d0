// What Kontor's other libraries use, as `#server`. Applications cannot import it, so it promises nothing.
export { withAllFeatures } from './application/built-in-features.js';
export { createApp } from './application/create-app.js';
export { seedOnce } from './application/seed-once.js';
export * from './index.js';
export { Database } from './kernel/database/database.js';
export { StartupError } from './kernel/errors/startup-error.js';
export { describeDatabase } from './kernel/introspection/describe-database.js';
export type { ContainerDescription, FieldDescription } from './kernel/introspection/description.js';
export {
  initialMigration,
  planMigration,
  type PlanOptions,
} from './kernel/migrations/planning/plan-migration.js';
export { renderMigration } from './kernel/migrations/planning/render-migration.js';
export { describeStep } from './kernel/migrations/steps/required-steps.js';
export {
  APPLICATION,
  generatorFor,
  ownerOf,
  type Extras,
  modelOf,
  trackOf,
  tracksOf,
} from './kernel/migrations/tracks/tracks.js';
export { differenceOf } from './kernel/migrations/tracks/verify-tracks.js';
export { MODEL } from './kernel/model/model-token.js';
export { repositoryToken } from './kernel/records/session-repository.js';
export { identifier, sql } from './kernel/sql/sql.js';
