import type { ActionName, FieldName, NameOfKind, Shape } from '../container/record-types.js';
import type { Values } from '../fields/field.js';
import type { FilterOf } from '../filter/filter-types.js';
import type { Level } from './level.js';

export const ADMIN = 'ADMIN';
export const BUILT_IN_ACTIONS = ['create', 'delete', 'import', 'export', 'print'] as const;
export type BuiltInAction = (typeof BUILT_IN_ACTIONS)[number];

/** A level on one container, perhaps for some rows only, and perhaps lower for some parts. */
export interface Grant {
  readonly container: string;
  readonly level: Level;
  readonly rows?: Readonly<Values>;
  /** Children's fields are named `lines.discount`. */
  readonly fields?: Readonly<Record<string, Level>>;
  readonly tabs?: Readonly<Record<string, Level>>;
  readonly actions?: Readonly<Record<string, Level>>;
}

export interface Role {
  readonly id: string;
  readonly name: string;
  readonly includes: readonly string[];
  readonly grants: readonly Grant[];
  readonly requiresTwoStep?: boolean;
}

type ChildFieldName<C extends Shape> = {
  [K in NameOfKind<C, 'children'>]: C['fields'][K] extends { readonly target: infer T extends Shape }
    ? `${K}.${FieldName<T>}`
    : never;
}[NameOfKind<C, 'children'>];

export interface GrantParts<C extends Shape & { readonly actions: unknown }> {
  readonly rows?: FilterOf<C>;
  readonly fields?: { readonly [K in FieldName<C> | ChildFieldName<C>]?: Level };
  readonly tabs?: Readonly<Record<string, Level>>;
  readonly actions?: { readonly [K in BuiltInAction | ActionName<C>]?: Level };
}

/** A grant that is typed against its container, for a role declared in code. */
export function grant<C extends Shape & { readonly actions: unknown }>(
  container: C,
  level: Level,
  parts?: NoInfer<GrantParts<C>>,
): Grant {
  return { container: container.name, level, ...parts } as Grant;
}

/** A default role. It is created once, where the database has never had it; from then on it is the administrator's. */
export function defineRole(
  id: string,
  role: Pick<Role, 'name' | 'grants' | 'requiresTwoStep'> & { readonly includes?: readonly Role[] },
): Role {
  return { ...role, id, includes: role.includes?.map((included) => included.id) ?? [] };
}

/** The ids of the given roles and of all that they include. */
export function expandRoles(ids: readonly string[], roles: ReadonlyMap<string, Role>): string[] {
  const all = new Set(ids);
  for (const id of all) for (const included of roles.get(id)?.includes ?? []) all.add(included);
  return [...all];
}
