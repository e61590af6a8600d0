import {
  type AccessPolicy,
  activateGrant,
  type ActiveGrant,
  ADMIN,
  ALWAYS,
  atLeast,
  type Condition,
  type ContainerModel,
  highest,
  partLevel,
  partNames,
  type Phrase,
  type Role,
} from '#core';

/** Whether every row that meets `a` meets `b`. It says no where that cannot be told from their form. */
function implies(a: Condition, b: Condition): boolean {
  if (a.is === 'or') return a.parts.every((part) => implies(part, b));
  if (b.is === 'and') return b.parts.every((part) => implies(a, part));
  if (a.is === 'and' && a.parts.some((part) => implies(part, b))) return true;
  if (b.is === 'or') return b.parts.some((part) => implies(a, part));
  if (a.is === 'not' && b.is === 'not') return implies(b.part, a.part);
  if (a.is === 'search' && b.is === 'search') return a.text === b.text;
  if (!('field' in a && 'field' in b) || a.field !== b.field || a.is !== b.is) return false;
  if (a.is === 'through' && b.is === 'through') return implies(a.part, b.part);
  if (a.is === 'in' && b.is === 'in') return a.values.every((value) => b.values.includes(value));
  if ((a.is === 'contains' || a.is === 'startsWith') && a.is === b.is) return a.text === b.text;
  return 'value' in a && 'value' in b ? a.value === b.value : a.is === 'empty';
}

function holds(holder: AccessPolicy, container: ContainerModel, wanted: ActiveGrant): boolean {
  const own = holder.of(container).grants.filter(({ rows }) => implies(wanted.rows, rows));
  const parts = (['fields', 'tabs', 'actions'] as const).flatMap((kind) =>
    partNames(container, kind).map((name) => [kind, name] as const),
  );
  return (
    atLeast(highest(own.map(({ level }) => level)), wanted.level) &&
    parts.every(([kind, name]) =>
      atLeast(highest(own.map((grant) => partLevel(grant, kind, name))), partLevel(wanted, kind, name)),
    )
  );
}

function beyond(
  holder: AccessPolicy,
  roles: readonly Role[],
  grantsOn: (container: ContainerModel) => readonly ActiveGrant[],
): Phrase | undefined {
  if (holder.isAdmin) return undefined;
  if (roles.some(({ id }) => id === ADMIN)) return ADMIN;
  return [...holder.model.values()].find(
    (container) => !container.owner && !grantsOn(container).every((grant) => holds(holder, container, grant)),
  )?.title;
}

/** Names something that a user may do and `holder` may not, if there is any. */
export function userBeyond(holder: AccessPolicy, user: AccessPolicy): Phrase | undefined {
  return beyond(holder, user.roles, (container) => user.of(container).grants);
}

/** The same for roles that anyone may come to hold: a rule on the user's attributes can then reach every row. */
export function rolesBeyond(holder: AccessPolicy, roles: readonly Role[]): Phrase | undefined {
  return beyond(holder, roles, ({ name }) =>
    roles.flatMap(({ id, grants }) =>
      grants
        .filter(({ container, level }) => container === name && level !== 'HIDE')
        .map(
          (grant) =>
            activateGrant(holder.model, id, grant, {}) ?? { ...grant, role: id, rows: ALWAYS, source: grant },
        ),
    ),
  );
}
