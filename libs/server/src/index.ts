// The public API of `kontor/server`. What is exported here is promised for good.
export type { Application } from './application/create-app.js';
export type { KontorOptions } from './application/options.js';
export { runApplication } from './application/run-application.js';
export * from './auth/public.js';
export { KontorModule } from './kontor.module.js';
export * from './migrations/public.js';
export { InjectSessionRepository, SessionRepository } from './records/session-repository.js';
export { type ActionCall, type Change, type Rules, RulesFor } from './rules/rules.js';
export { type Principal, runAs, runAsSystem } from './session/session.js';
