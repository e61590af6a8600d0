import type { TableShape } from '../sql/table-shape.js';

// User ids are text without a foreign key, because the users may live elsewhere: see UserDetailsService.
export const AUTH_TABLES: readonly TableShape[] = [
  {
    // Sign-ins and API tokens alike, so that one query resolves either. `kind` is `session` or `token`;
    // `name` is the browser or the token's name; `state` is the JSON of the session-scoped providers.
    name: 'kontor_sessions',
    columns: {
      id: { type: 'serial' },
      hash: { type: 'text' },
      kind: { type: 'text' },
      userId: { type: 'text' },
      username: { type: 'text' },
      name: { type: 'text' },
      address: { type: 'text' },
      createdAt: { type: 'timestamp' },
      usedAt: { type: 'timestamp', nullable: true },
      expiresAt: { type: 'timestamp', nullable: true },
      viewAs: { type: 'text', nullable: true },
      state: { type: 'text', nullable: true },
    },
    primaryKey: ['id'],
    indexes: [{ columns: ['hash'], unique: true }, { columns: ['userId'] }],
  },
  {
    name: 'kontor_drafts',
    columns: {
      sessionId: { type: 'integer', references: { table: 'kontor_sessions', cascade: true } },
      key: { type: 'text' },
      value: { type: 'text' },
    },
    primaryKey: ['sessionId', 'key'],
  },
  {
    name: 'kontor_passwords',
    columns: { userId: { type: 'text' }, hash: { type: 'text' } },
    primaryKey: ['userId'],
  },
  {
    // `step` is the last 30-second step whose code was accepted; it is empty until enrolment is confirmed.
    name: 'kontor_two_step',
    columns: {
      userId: { type: 'text' },
      secret: { type: 'text' },
      step: { type: 'integer', nullable: true },
    },
    primaryKey: ['userId'],
  },
  {
    name: 'kontor_recovery_codes',
    columns: { userId: { type: 'text' }, hash: { type: 'text' } },
    primaryKey: ['userId', 'hash'],
  },
  {
    name: 'kontor_throttle',
    columns: { key: { type: 'text' }, failures: { type: 'integer' }, failedAt: { type: 'timestamp' } },
    primaryKey: ['key'],
  },
  {
    // The revision of users and roles, the key that signs device cookies, and the default roles made so far.
    name: 'kontor_auth',
    columns: { key: { type: 'text' }, value: { type: 'text' } },
    primaryKey: ['key'],
  },
];
