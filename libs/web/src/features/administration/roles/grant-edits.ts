import {
  atLeast,
  type ContainerModel,
  type Grant,
  type Level,
  LEVELS,
  type Model,
  type PartKind,
  partLevel,
  type Phrase,
  type Values,
} from '#core';

export const PART_KINDS = ['fields', 'tabs', 'actions'] as const;

/** The containers that a grant can name, by title. Kontor's own come last. */
export function grantable(model: Model, say: (title: Phrase) => string): ContainerModel[] {
  const rank = ({ definition }: ContainerModel): number => Number(Boolean(definition.system));
  return [...model.values()]
    .filter(({ owner }) => !owner)
    .sort((a, b) => rank(a) - rank(b) || say(a.title).localeCompare(say(b.title)));
}

/** The level at which an action may be run. */
const runsAt = (action: string): Level => (action === 'export' || action === 'print' ? 'READ' : 'EDIT');

/** A part's level as its switch shows it. An action is either hidden or, at EDIT, allowed. */
export function shownLevel(grant: Grant, kind: PartKind, name: string): Level {
  const level = partLevel(grant, kind, name);
  if (kind !== 'actions') return level;
  return atLeast(level, runsAt(name)) ? 'EDIT' : 'HIDE';
}

/** What the part has when the grant does not name it. */
function inherited(grant: Grant, kind: PartKind, name: string): Level {
  const { [name]: _own, ...others } = grant[kind] ?? {};
  return shownLevel({ ...grant, [kind]: others }, kind, name);
}

/** The positions that a part's switch can take. */
export function possibleLevels(
  container: ContainerModel,
  grant: Grant,
  kind: PartKind,
  name: string,
): Level[] {
  const ownAction = kind === 'actions' && grant.level === 'READ' && container.actions.has(name);
  const most = ownAction ? 'EDIT' : inherited(grant, kind, name);
  return LEVELS.filter((level) => atLeast(most, level) && !(kind === 'actions' && level === 'READ'));
}

const withoutEmpty = (grant: Grant): Grant =>
  Object.fromEntries(
    Object.entries(grant).filter(([, value]) => typeof value === 'string' || Object.keys(value ?? {}).length),
  ) as unknown as Grant;

/** Sets parts as near to a level as each can go. Only what differs from the grant's own level is named. */
export function withParts(
  container: ContainerModel,
  grant: Grant,
  kind: PartKind,
  names: readonly string[],
  wanted: Level,
): Grant {
  return names.reduce((changed, name) => {
    const level =
      possibleLevels(container, changed, kind, name).findLast((each) => atLeast(wanted, each)) ?? 'HIDE';
    const { [name]: _own, ...others } = changed[kind] ?? {};
    return withoutEmpty({
      ...changed,
      [kind]: level === inherited(changed, kind, name) ? others : { ...others, [name]: level },
    });
  }, grant);
}

/** Changes a whole grant. What was set lower stays lower: raising a grant never uncovers a hidden field. */
export function withLevel(container: ContainerModel, grant: Grant, level: Level): Grant {
  if (level === grant.level) return grant;
  const kept = (kind: PartKind): [PartKind, Record<string, Level>] => [
    kind,
    Object.fromEntries(
      Object.entries(grant[kind] ?? {}).filter(
        ([name, own]) =>
          atLeast(level, own) || (level === 'READ' && kind === 'actions' && container.actions.has(name)),
      ),
    ),
  ];
  return withoutEmpty({ ...grant, level, ...Object.fromEntries(PART_KINDS.map(kept)) });
}

export const withRows = (grant: Grant, rows: Values): Grant => withoutEmpty({ ...grant, rows });

/** A container's grants; one that gives nothing, where it has none. */
export function grantsOn(grants: readonly Grant[], container: string): Grant[] {
  const own = grants.filter((grant) => grant.container === container);
  return own.length ? own : [{ container, level: 'HIDE' }];
}

/** Replaces a container's grants, in their place. A lone one that says nothing is not stored. */
export function withGrants(grants: readonly Grant[], container: string, next: readonly Grant[]): Grant[] {
  const blank =
    next.length === 1 && next.every((grant) => grant.level === 'HIDE' && Object.keys(grant).length === 2);
  const place = grants.findIndex((grant) => grant.container === container);
  return grants
    .filter((grant) => grant.container !== container)
    .toSpliced(place < 0 ? grants.length : place, 0, ...(blank ? [] : next));
}

/** The one level that all share, if they do. */
export const commonLevel = (levels: readonly Level[]): Level | undefined =>
  new Set(levels).size === 1 ? levels[0] : undefined;
