import type { ContainerModel, Model } from '../container/model.js';
import type { Values } from '../fields/field.js';
import { ALWAYS, type Condition } from '../filter/condition.js';
import { parseFilter } from '../filter/parse-filter.js';
import type { Phrase } from '../language/phrase.js';
import { Refusal } from '../records/refusal.js';
import { BUILT_IN_ACTIONS, type Grant } from './grant.js';
import { atLeast, type Level, lowerOf } from './level.js';
import { grantMessages } from './messages.js';

/** A grant as it holds for one user: its row rule has their attributes filled in. */
export interface ActiveGrant extends Omit<Grant, 'rows' | 'container'> {
  readonly role: string;
  /** `ALWAYS` where the grant has no row rule. */
  readonly rows: Condition;
  /** The grant as the role states it. */
  readonly source: Grant;
}

export type PartKind = 'fields' | 'tabs' | 'actions';

/** The names that a grant's `fields`, `tabs` or `actions` may hold. */
export function partNames(container: ContainerModel, kind: PartKind): string[] {
  if (kind === 'tabs') return [...container.tabs.keys()];
  if (kind === 'actions') return [...BUILT_IN_ACTIONS, ...container.actions.keys()];
  return [
    ...Object.keys(container.definition.fields),
    ...container.children.flatMap(({ name, related, via }) =>
      Object.keys(related.definition.fields)
        .filter((field) => field !== via)
        .map((field) => `${name}.${field}`),
    ),
  ];
}

// A row rule sees the real data, and means the same wherever its user is.
const parseRows = (
  container: ContainerModel,
  grant: Grant,
  user: Readonly<Values>,
  onMissingAttribute?: () => void,
): Condition =>
  parseFilter(container, grant.rows ?? undefined, {
    canSee: () => true,
    user,
    timeZone: 'UTC',
    onMissingAttribute,
  });

/** Why a grant of the right shape cannot hold, if it cannot. Such a grant is refused when saved, and void when found stored. */
export function grantProblem(model: Model, grant: Grant): Phrase | undefined {
  const container = model.get(grant.container);
  if (!container) return grantMessages.unknownContainer({ name: grant.container });
  if (container.owner)
    return grantMessages.childContainer({ name: container.name, parent: container.owner.container.name });
  for (const kind of ['fields', 'tabs', 'actions'] as const) {
    const known = partNames(container, kind);
    for (const [name, level] of Object.entries(grant[kind] ?? {})) {
      if (!known.includes(name)) return grantMessages.unknownPart({ name, container: container.name });
      const mayExceed = kind === 'actions' && grant.level === 'READ' && container.actions.has(name);
      if (!mayExceed && !atLeast(grant.level, level))
        return grantMessages.exceeds({ name, container: container.name });
    }
  }
  try {
    parseRows(container, grant, {});
    return undefined;
  } catch (error) {
    if (error instanceof Refusal) return error.reason;
    throw error;
  }
}

/** The grant for one user, or nothing where it is void: rules fail closed. */
export function activateGrant(
  model: Model,
  role: string,
  grant: Grant,
  user: Readonly<Values>,
): ActiveGrant | undefined {
  const container = model.get(grant.container);
  if (!container || grant.level === 'HIDE' || grantProblem(model, grant)) return undefined;
  let complete = true;
  const rows = parseRows(container, grant, user, () => (complete = false));
  return complete ? { ...grant, role, rows, source: grant } : undefined;
}

/** The level that one grant gives to one part. */
export function partLevel(grant: Pick<Grant, 'level' | PartKind>, kind: PartKind, name: string): Level {
  const stated = grant[kind]?.[name];
  if (kind === 'actions') return stated ?? grant.level;
  const [children, childField] = name.split('.');
  const ceiling = childField === undefined ? grant.level : partLevel(grant, kind, children ?? '');
  return lowerOf(stated ?? ceiling, ceiling);
}

/** What a grant on a parent means for its children on their own routes. */
export function childGrant(parent: ActiveGrant, child: ContainerModel): ActiveGrant | undefined {
  if (!child.owner) return undefined;
  const { name, via } = child.owner.field;
  const level = partLevel(parent, 'fields', name);
  const link = child.fields.get(via);
  if (level === 'HIDE' || !link) return undefined;
  const inherited = (kind: PartKind, part: string): [string, Level] => [
    part,
    lowerOf(partLevel(parent, kind, part), level),
  ];
  return {
    ...parent,
    level,
    rows: parent.rows === ALWAYS ? ALWAYS : { is: 'through', field: link, part: parent.rows },
    fields: Object.fromEntries(
      [...child.fields.keys()].map((field) => [field, partLevel(parent, 'fields', `${name}.${field}`)]),
    ),
    tabs: Object.fromEntries([inherited('tabs', 'history')]),
    // Adding or deleting a line is an edit of its parent, so `create` and `delete` follow the level alone.
    actions: Object.fromEntries(['import', 'export', 'print'].map((action) => inherited('actions', action))),
  };
}
