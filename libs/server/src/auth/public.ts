export type { AuthOptions } from './auth-options.js';
export { AuthenticationManager } from './authentication-manager.js';
export { Public, RequireAccess, Roles } from './decorators.js';
export { PasswordEncoder } from './password-encoder.js';
export { withoutPasswordRules } from './password-rules.js';
export { PermissionElevationService } from './permission-elevation.service.js';
export { SecurityContext } from './security-context.js';
export { SessionScoped } from './session-scoped.js';
export { type UserDetails, UserDetailsService } from './user-details.js';
