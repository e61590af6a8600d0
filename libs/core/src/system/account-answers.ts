import type { Level } from '../access/level.js';
import type { Values } from '../fields/field.js';

// What the routes under /api/auth and /api/access answer with.

export const SECURITY_EVENTS = [
  'signIn',
  'signInFailed',
  'signInThrottled',
  'signOut',
  'refused',
  'passwordChanged',
  'passwordReset',
  'twoStepOn',
  'twoStepOff',
  'recoveryCodeUsed',
  'recoveryCodesRenewed',
  'tokenCreated',
  'sessionEnded',
  'viewAsStarted',
  'viewAsEnded',
  'userCreated',
  'userChanged',
  'userDeleted',
  'roleCreated',
  'roleChanged',
  'roleDeleted',
  'entriesOmitted',
] as const;
export type SecurityEvent = (typeof SECURITY_EVENTS)[number];

/** A sign-in or an API token. */
export interface SessionSummary {
  readonly id: number;
  /** The token's name, or the browser's `User-Agent`. */
  readonly name: string;
  readonly address: string;
  readonly createdAt: string;
  readonly usedAt: string | null;
  readonly expiresAt: string | null;
  /** Whether the request came with it. */
  readonly current: boolean;
}

/** The ways into one account. */
export interface AccountSummary {
  readonly twoStep: boolean;
  readonly recoveryCodes: number;
  readonly sessions: readonly SessionSummary[];
  readonly tokens: readonly SessionSummary[];
}

/** One grant, and the level that it gives. */
export interface Reason {
  readonly role: string;
  readonly level: Level;
  readonly rows?: Readonly<Values>;
  /** The user's own role that includes this one. */
  readonly through?: string;
  /** When the role lapses, if it is temporary. */
  readonly until?: string;
}

export interface Verdict {
  readonly level: Level;
  /** The grants that give this level. */
  readonly because: readonly Reason[];
  /** Set where the level is lower than those grants say: by the definition, a hidden input or a required field. */
  readonly limit?: 'readOnly' | 'hiddenInput' | 'requiredField';
}

/** Why a user has the access they have to a container or a record. Its own verdict is on the part asked about. */
export interface Explanation extends Verdict {
  readonly fields: Readonly<Record<string, Verdict>>;
  readonly tabs: Readonly<Record<string, Verdict>>;
  readonly actions: Readonly<Record<string, Verdict>>;
  /** The user's grants on the container that give nothing here. */
  readonly unused: readonly (Reason & { readonly why: 'otherRows' | 'missingAttribute' | 'broken' })[];
  /** Set where the user cannot sign in at all. */
  readonly barred?: 'disabled' | 'locked' | 'expired';
}
