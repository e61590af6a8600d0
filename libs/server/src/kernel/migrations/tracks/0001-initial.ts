import { defineMigration } from '../steps/migration.js';

export default defineMigration({
  name: '0001-initial',
  steps: [
    { createContainer: 'users' },
    { createContainer: 'roles' },
    { createContainer: 'securityLog' },
    { createTable: 'kontor_history' },
    { createTable: 'kontor_counters' },
    { createTable: 'kontor_preferences' },
    { createTable: 'kontor_views' },
    { createTable: 'kontor_sessions' },
    { createTable: 'kontor_drafts' },
    { createTable: 'kontor_passwords' },
    { createTable: 'kontor_two_step' },
    { createTable: 'kontor_recovery_codes' },
    { createTable: 'kontor_throttle' },
    { createTable: 'kontor_auth' },
  ],
  // The definitions that the steps lead to. The next migration starts from here.
  snapshot: {
    users: {
      id: { kind: 'integer' },
      fields: {
        username: { kind: 'text', required: true, max: 100 },
        displayName: { kind: 'text', max: 255 },
        roles: { kind: 'json' },
        enabled: { kind: 'boolean', required: true },
        locked: { kind: 'boolean', required: true },
        expiresAt: { kind: 'timestamp' },
        mustChangePassword: { kind: 'boolean', required: true },
        attributes: { kind: 'json' },
        temporaryRoles: { kind: 'json' },
      },
      unique: [['username']],
      label: ['username'],
      search: ['username', 'displayName'],
    },
    roles: {
      id: { kind: 'text', max: 60 },
      fields: {
        name: { kind: 'text', required: true, max: 255 },
        includes: { kind: 'json' },
        requiresTwoStep: { kind: 'boolean', required: true },
        grants: { kind: 'json' },
      },
      label: ['name'],
    },
    securityLog: {
      id: { kind: 'integer' },
      fields: {
        at: { kind: 'timestamp', required: true },
        event: { kind: 'text', required: true, max: 255 },
        username: { kind: 'text', max: 255 },
        detail: { kind: 'text', max: 10000 },
        address: { kind: 'text', max: 255 },
      },
      indexes: [['at']],
      label: ['event'],
      search: ['event', 'username', 'detail', 'address'],
    },
  },
  // User ids are text without a foreign key, because the users may live elsewhere: see UserDetailsService.
  tables: [
    {
      // One row for each write of a record; a child's write is its parent's. `before` and `after` are JSON objects of
      // the fields that changed, with canonical values and without the empty ones where the other side has the key.
      // Under a children field they hold the lines that changed, whole, each with its `id`.
      name: 'kontor_history',
      columns: {
        id: { type: 'serial' },
        container: { type: 'text' },
        recordId: { type: 'text' },
        version: { type: 'integer' },
        at: { type: 'timestamp' },
        username: { type: 'text', nullable: true },
        action: { type: 'text' },
        before: { type: 'text', nullable: true },
        after: { type: 'text', nullable: true },
      },
      primaryKey: ['id'],
      indexes: [{ columns: ['container', 'recordId', 'id'] }],
    },
    {
      // The last number given in each series. `series` is the pattern with its year filled in.
      name: 'kontor_counters',
      columns: {
        container: { type: 'text' },
        field: { type: 'text' },
        series: { type: 'text' },
        last: { type: 'integer' },
      },
      primaryKey: ['container', 'field', 'series'],
    },
    {
      name: 'kontor_preferences',
      columns: { userId: { type: 'text' }, key: { type: 'text' }, value: { type: 'text' } },
      primaryKey: ['userId', 'key'],
    },
    {
      // `definition` is JSON: `{filter, sort, columns}`, in the terms of a list request.
      name: 'kontor_views',
      columns: {
        id: { type: 'serial' },
        userId: { type: 'text' },
        container: { type: 'text' },
        name: { type: 'text' },
        sharedWith: { type: 'text', nullable: true },
        definition: { type: 'text' },
      },
      primaryKey: ['id'],
      indexes: [{ columns: ['container', 'userId', 'name'], unique: true }],
    },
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
  ],
});
