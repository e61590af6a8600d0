import type { Id, TemporaryRole, Values } from '#core';

/** A user as sign-in needs them. */
export interface UserDetails {
  /** Stays the same when the user is renamed, and is never given to someone else. */
  readonly id: Id;
  readonly username: string;
  readonly displayName?: string | null;
  /** As `PasswordEncoder` made it. Without one, no password is right. */
  readonly passwordHash?: string | null;
  /** Ids of records in `roles`. */
  readonly roles: readonly string[] | null;
  readonly temporaryRoles?: readonly TemporaryRole[] | null;
  /** What row rules compare with. */
  readonly attributes?: Readonly<Values> | null;
  /** True unless given. */
  readonly enabled?: boolean;
  readonly locked?: boolean;
  readonly expiresAt?: string | null;
  readonly mustChangePassword?: boolean;
}

/**
 * Where users come from: the `users` container, unless the option `userDetailsService` names another class.
 * That one is asked on every request, as the system.
 */
export abstract class UserDetailsService {
  abstract loadUserByUsername(username: string): Promise<UserDetails | undefined>;
  /** For a directory that checks passwords itself. It replaces the comparison with `passwordHash`. */
  checkPassword?(user: UserDetails, password: string): Promise<boolean>;
  /** Stores a new hash. Without it, users cannot change their password here, and old hashes are not upgraded. */
  updatePassword?(user: UserDetails, passwordHash: string, reason: 'change' | 'upgrade'): Promise<void>;
}
