// The public API of `kontor/server`. What is exported here is promised for good.
export type { Application } from './application/create-app.js';
export { KontorModule } from './application/kontor.module.js';
export { runApplication } from './application/run-application.js';
export { PasswordEncoder } from './kernel/credentials/password-encoder.js';
export { withoutPasswordRules } from './kernel/credentials/password-rules.js';
export { entityOf } from './kernel/entities/container-entities.js';
export { InjectRepository } from './kernel/entities/entity-providers.js';
export type {
  EntityDefinition,
  EntityOf,
  ExactRepository,
  ReadOnlyRepository,
} from './kernel/entities/entity-types.js';
export type { Command } from './kernel/features/command.js';
export { defineFeature, type Feature } from './kernel/features/feature.js';
export type { KontorOptions } from './kernel/features/options.js';
export { Route } from './kernel/http/route.js';
export * from './kernel/migrations/public.js';
export { decimalParameter } from './kernel/plain-sql/decimals.js';
export { PlainSql } from './kernel/plain-sql/plain-sql.js';
export { InjectSessionRepository, SessionRepository } from './kernel/records/session-repository.js';
export { type ActionCall, type Change, type Rules, RulesFor } from './kernel/rules/rules.js';
export type { OnWrite, WriteBatch } from './kernel/rules/write-hook.js';
export { SessionScoped } from './kernel/session-scope/session-scoped.js';
export { Public, RequireAccess, Roles } from './kernel/session/route-access.js';
export { type Principal, runAs, runAsSystem } from './kernel/session/session.js';
export type { AuthOptions } from './kernel/sign-in/auth-options.js';
export { AuthenticationManager } from './kernel/sign-in/authentication-manager.js';
export { SecurityContext } from './kernel/sign-in/security-context.js';
export { PermissionElevationService } from './kernel/users/permission-elevation.service.js';
export { type UserDetails, UserDetailsService } from './kernel/users/user-details.js';
