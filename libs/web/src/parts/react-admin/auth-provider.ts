import type { AuthProvider } from 'ra-core';
import { type ApiClient, type Credentials, type Part, permits, rightsOf } from '#client';
import type { Me } from '#core';

const STANDARD_ACTIONS: ReadonlyMap<string, Part> = new Map([
  ['list', {}],
  ['show', {}],
  ['read', {}],
  ['edit', { level: 'EDIT' }],
  ['write', { level: 'EDIT' }],
  ['clone', { action: 'create' }],
]);

interface Session {
  readonly api: ApiClient;
  readonly me: () => Me;
  readonly resume: (me: Me) => Promise<void>;
  readonly signOut: () => Promise<void>;
}

/** Answers react-admin from the same rights as `useAccess`. A resource may name a field: `orders.freight`. */
export function createAuthProvider({ api, me, resume, signOut }: Session): AuthProvider {
  return {
    login: async (credentials: Credentials) => resume(await api.login(credentials)),
    logout: () => signOut().then(() => false),
    // The API client asks for the password itself, over the screen, so react-admin never has to leave it.
    checkAuth: () => Promise.resolve(),
    checkError: () => Promise.resolve(),
    getIdentity: async () => ({ id: me().id, fullName: me().displayName ?? me().username }),
    getPermissions: async () => me().roles,
    async canAccess({ resource, action, record }) {
      const [container = '', ...path] = resource.split('.');
      const part = STANDARD_ACTIONS.get(action) ?? { action };
      return permits(
        rightsOf(me(), container, record),
        path.length ? { ...part, field: path.join('.') } : part,
      );
    },
  };
}
