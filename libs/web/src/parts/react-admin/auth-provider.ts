import type { AuthProvider } from 'ra-core';
import { type ApiClient, ApiError, type Credentials, type Part, permits, rightsOf } from '#client';
import type { Me } from '#core';

const STANDARD_ACTIONS: ReadonlyMap<string, Part> = new Map([
  ['list', {}],
  ['show', {}],
  ['read', {}],
  ['edit', { level: 'EDIT' }],
  ['write', { level: 'EDIT' }],
  ['clone', { action: 'create' }],
]);

/** react-admin passes whatever record is around, though these are not about one. */
const WITHOUT_RECORD = ['list', 'create', 'clone'];

/** What an auth provider tells about the user, from the same rights as `useAccess`. */
export function answersAbout(
  user: () => Me | Promise<Me>,
): Pick<AuthProvider, 'getIdentity' | 'getPermissions' | 'canAccess'> {
  return {
    async getIdentity() {
      const { id, displayName, username } = await user();
      return { id, fullName: displayName ?? username };
    },
    getPermissions: async () => (await user()).roles,
    async canAccess({ resource, action, record }) {
      const [container = '', ...path] = resource.split('.');
      const part = STANDARD_ACTIONS.get(action) ?? { action };
      const rights = rightsOf(await user(), container, WITHOUT_RECORD.includes(action) ? undefined : record);
      return permits(rights, path.length ? { ...part, field: path.join('.') } : part);
    },
  };
}

const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof ApiError && error.status === status;

/**
 * react-admin's auth provider for a Kontor server. `login` takes `username`, `password` and, for
 * two-step sign-in, `code`. The resource of `canAccess` may name a field: `orders.freight`.
 */
export function createAuthProvider(api: ApiClient): AuthProvider {
  let known: Me | undefined;
  let asking: Promise<Me> | undefined;

  async function admit(me: Me): Promise<Me> {
    // Someone who must first change their password or set up two-step sign-in is refused here, with the reason.
    if (me.pending) await api.request('GET', '/desk/preferences');
    return (known = me);
  }
  const ask = (): Promise<Me> =>
    (asking ??= api
      .me()
      .then(admit)
      .finally(() => (asking = undefined)));

  return {
    ...answersAbout(() => known ?? ask()),
    async login({ username, password, code }: Credentials) {
      known = undefined;
      await admit(await api.login({ username, password, code: code || undefined }));
    },
    async logout() {
      known = undefined;
      await api.logout();
    },
    async checkAuth() {
      try {
        await ask();
      } catch (error) {
        // react-admin signs out on any failure, and a server that is away for a moment is no reason to.
        if (hasStatus(error, 401) || hasStatus(error, 403)) throw error;
      }
    },
    async checkError(error: unknown) {
      // The user's access may have changed.
      if (hasStatus(error, 403)) known = undefined;
      if (hasStatus(error, 401)) throw error;
    },
  };
}
