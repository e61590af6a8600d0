import { computed, defineContainer, defineRole, grant, integer, text } from '#core';
import { startTestApp, type TestApp, TestClient } from 'kontor/testing';
import { TOTP } from 'otpauth';

export const PASSWORD = 'plum kettle orbit';

export const notes = defineContainer('notes', {
  fields: {
    title: text({ required: true }),
    ownerId: integer(),
    cost: integer(),
    double: computed(integer(), ['cost']),
  },
  compute: { double: ({ cost }) => (cost ?? 0) * 2 },
});

const reader = defineRole('READER', {
  name: 'Reader',
  grants: [grant(notes, 'READ', { fields: { cost: 'HIDE' } })],
});
const owner = defineRole('OWNER', {
  name: 'Owner',
  includes: [reader],
  grants: [grant(notes, 'EDIT', { rows: { ownerId: { user: 'ownerId' } } })],
});
export const base = { containers: [notes], roles: [owner, reader] };

/** One application for the file, with an administrator and a clock that can be put forward. */
export function useAccounts(options = {}) {
  const realNow = Date.now;
  let [made, ahead] = [0, 0];
  const office = {
    app: undefined as unknown as TestApp,
    admin: undefined as unknown as TestClient & { userId: number },
    wait: (minutes) => void (ahead += minutes * 60_000),
    inMinutes: (minutes) => new Date(Date.now() + minutes * 60_000).toISOString(),
    async user(values = {}) {
      const given = { username: `person${++made}`, password: PASSWORD, roles: ['READER'], ...values };
      const { status, body } = await office.admin.post('/api/users', given);
      expect([status, body.message]).toEqual([201, undefined]);
      const username = body.username as string;
      return {
        id: body.id,
        username,
        path: `/api/users/${body.id}`,
        signIn: () => office.app.signIn(username, PASSWORD),
      };
    },
    login: (body, headers = {}) => office.app.anonymous.request('POST', '/api/auth/login', body, headers),
    bearer: (token) => new TestClient(office.app.url, { Authorization: `Bearer ${token}` }),
    log: async (filter) =>
      (await office.admin.get<Record<string, string>[]>('/api/securityLog', { filter })).body,
  };
  beforeAll(async () => {
    // Not a spy, which would remember every call.
    Date.now = () => realNow() + ahead;
    office.app = await startTestApp({ ...base, ...options });
    office.admin = await office.app.signInAs('ADMIN');
  });
  afterEach(() => void (ahead = 0));
  afterAll(async () => {
    Date.now = realNow;
    await office.app.close();
  });
  return office;
}

export const codeOf = (secret) => new TOTP({ secret }).generate({ timestamp: Date.now() });
export const statusOf = async (response: Promise<{ status: number }>) => (await response).status;
