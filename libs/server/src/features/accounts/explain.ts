import {
  activateGrant,
  type ActiveGrant,
  type ContainerModel,
  expandRoles,
  type Explanation,
  type Grant,
  grantProblem,
  highest,
  type Level,
  type PartKind,
  partLevel,
  type Reason,
  type Verdict,
} from '#core';
import type { Principal } from '../../kernel/session/session.js';
import { barred } from '../../kernel/sign-in/account-cache.js';
import { runningRoles } from '../../kernel/users/permission-elevation.service.js';
import type { UserDetails } from '../../kernel/users/user-details.js';

/** How the user came by a role, where it is not simply theirs. */
function originOf(user: UserDetails, { policy }: Principal, role: string): Pick<Reason, 'through' | 'until'> {
  const known = new Map(policy.roles.map((held) => [held.id, held]));
  const lasting = [...(user.roles ?? [])].sort((a, b) => Number(b === role) - Number(a === role));
  const temporary = runningRoles(user).sort((a, b) => Date.parse(b.until) - Date.parse(a.until));
  const sources: { role: string; until?: string }[] = [...lasting.map((id) => ({ role: id })), ...temporary];
  const source = sources.find((own) => expandRoles([own.role], known).includes(role));
  return { through: source?.role === role ? undefined : source?.role, until: source?.until };
}

/**
 * The level of each part with the grants that gave it. The levels come from the very policy that is enforced.
 * @param matches which of the conditional grants match the record; all, for the container as a whole
 */
export function explain(
  user: UserDetails,
  principal: Principal,
  container: ContainerModel,
  matches: readonly boolean[],
): Explanation {
  const { policy } = principal;
  const access = policy.of(container);
  const rights = access.rightsOn(matches);
  const holding = access.grantsOn(matches);
  const reason = (role: string, level: Level, { rows }: Grant): Reason => ({
    role,
    level,
    rows: rows && Object.keys(rows).length ? rows : undefined,
    ...originOf(user, principal, role),
  });

  function verdict(level: Level, given: (grant: ActiveGrant) => Level, limit: Verdict['limit']): Verdict {
    const best = highest(holding.map(given));
    const because = holding
      .filter((grant) => given(grant) === best)
      .map((grant) => reason(grant.role, best, grant.source));
    return { level, because, limit: level === best ? undefined : limit };
  }
  const parts = (
    kind: PartKind,
    limit: (name: string, level: Level) => Verdict['limit'],
  ): Record<string, Verdict> =>
    Object.fromEntries(
      Object.entries(rights[kind]).map(([name, level]) => [
        name,
        verdict(level, (grant) => partLevel(grant, kind, name), limit(name, level)),
      ]),
    );
  const lowered = (_: string, level: Level): Verdict['limit'] =>
    level === 'HIDE' ? 'hiddenInput' : 'readOnly';
  const edits = holding.some((grant) => partLevel(grant, 'actions', 'create') === 'EDIT');

  const granted = (container.owner?.container ?? container).name;
  const voided = (policy.isAdmin ? [] : policy.roles).flatMap(({ id, grants }) =>
    grants
      .filter((grant) => grant.container === granted && grant.level !== 'HIDE')
      .filter((grant) => !activateGrant(policy.model, id, grant, policy.user))
      .map((grant) => ({
        ...reason(id, grant.level, grant),
        why: grantProblem(policy.model, grant) ? ('broken' as const) : ('missingAttribute' as const),
      })),
  );
  const elsewhere = access.grants
    .filter((grant) => !holding.includes(grant))
    .map(({ role, level, source }) => ({ ...reason(role, level, source), why: 'otherRows' as const }));

  return {
    ...verdict(rights.level, ({ level }) => level, 'readOnly'),
    fields: parts('fields', lowered),
    tabs: parts('tabs', lowered),
    actions: parts('actions', (name) =>
      name === 'create' && edits && rights.level === 'EDIT' ? 'requiredField' : undefined,
    ),
    unused: [...elsewhere, ...voided],
    barred: barred(user),
  };
}
