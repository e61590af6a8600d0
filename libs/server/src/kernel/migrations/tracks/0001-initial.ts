import { defineMigration } from '../steps/migration.js';

export default defineMigration({
  name: '0001-initial',
  steps: [{ createContainer: 'users' }, { createContainer: 'roles' }, { createContainer: 'securityLog' }],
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
});
