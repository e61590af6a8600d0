import { useQuery } from '@tanstack/react-query';
import { holds } from '#client';
import { choice, type FieldModel, LIMITS, type Role, roles, text } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { useApi, useMe } from '../../../base/session/context.js';
import { texts } from './texts.js';

const NONE: readonly Role[] = [];

/** The roles that the user may read. */
export function useRoles(): readonly Role[] {
  const api = useApi();
  const me = useMe();
  const { data } = useQuery({
    queryKey: [roles.name, 'all'],
    enabled: holds(me, { container: roles }),
    async queryFn(): Promise<Role[]> {
      const { records } = await api.of(roles).list({ range: [0, LIMITS.range - 1], count: false });
      return records.map(({ id, name, includes, grants }) => ({
        id,
        name: name ?? id,
        includes: includes ?? [],
        grants: grants ?? [],
      }));
    },
  });
  return data ?? NONE;
}

export const roleLabel = ({ id, name }: Pick<Role, 'id' | 'name'>): string =>
  name.toLowerCase() === id.toLowerCase() ? id : `${id} – ${name}`;

/** A field for picking one role. Who may not read roles has to type its id. */
export function useRoleField(): FieldModel {
  const t = useTexts(texts);
  const known = useRoles();
  const choices = Object.fromEntries(known.map((role) => [role.id, roleLabel(role)]));
  return {
    ...(known.length ? choice(choices) : text()),
    name: 'role',
    label: t('role'),
    required: true,
  };
}
