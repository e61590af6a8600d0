import type { ContainerModel, FieldModel } from '../container/model.js';
import type { RecordAccess } from '../container/record-types.js';
import { isDerived } from '../fields/field-types.js';
import { ALWAYS, allOf, anyOf, type Condition } from '../filter/condition.js';
import { type ActiveGrant, type PartKind, partLevel, partNames } from './active-grant.js';
import { highest, type Level, lowerOf } from './level.js';

/** The level of every part of a container. An action is EDIT where it may be run, and HIDE where not. */
export type ContainerRights = Required<RecordAccess>;

/** The cells that a cell is made from, itself included: it is hidden when any of them is. */
function sourcesOf(container: ContainerModel, path: string): string[] {
  const [name = '', childName] = path.split('.');
  const field = container.fields.get(name);
  if (field?.related && childName)
    return sourcesOf(field.related, childName).map((source) => `${name}.${source}`);
  const inputs = field?.sumOf ? [`${field.sumOf.children}.${field.sumOf.field}`] : (field?.inputs ?? []);
  return [path, ...inputs.flatMap((input) => sourcesOf(container, input))];
}

function fieldAt(container: ContainerModel, path: string): FieldModel | undefined {
  const [name = '', childName] = path.split('.');
  const field = container.fields.get(name);
  return childName ? field?.related?.fields.get(childName) : field;
}

/** One user's grants on one container, and what follows from them for each cell. */
export class ContainerAccess {
  /** The grants that hold on some rows only. Which of them match a row decides its rights. */
  readonly conditional: readonly ActiveGrant[];
  /** The rows that the user can see. */
  readonly rows: Condition;
  /** The most that the user may do on any row. */
  readonly most: ContainerRights;
  readonly #rights = new Map<string, ContainerRights>();
  readonly #cells = new Map<string, Condition>();

  constructor(
    readonly container: ContainerModel,
    readonly grants: readonly ActiveGrant[],
  ) {
    this.conditional = grants.filter(({ rows }) => rows !== ALWAYS);
    this.rows = anyOf(grants.map(({ rows }) => rows));
    this.most = this.rightsOn(this.conditional.map(() => true));
  }

  /** Among the rows that the user can see, those on which a field is not hidden. */
  rowsShowing(field: string): Condition {
    let condition = this.#cells.get(field);
    if (!condition) {
      condition = allOf(
        sourcesOf(this.container, field).map((source) => {
          const showing = this.grants.filter((grant) => partLevel(grant, 'fields', source) !== 'HIDE');
          return showing.length === this.grants.length ? ALWAYS : anyOf(showing.map(({ rows }) => rows));
        }),
      );
      this.#cells.set(field, condition);
    }
    return condition;
  }

  /** The grants that hold on a row, given which of the conditional ones match it. */
  grantsOn(matches: readonly boolean[]): ActiveGrant[] {
    return this.grants.filter((grant) => grant.rows === ALWAYS || matches[this.conditional.indexOf(grant)]);
  }

  /** The rights on a row, given which of the conditional grants match it. */
  rightsOn(matches: readonly boolean[]): ContainerRights {
    const key = matches.join();
    const rights = this.#rights.get(key) ?? rightsFrom(this.container, this.grantsOn(matches));
    this.#rights.set(key, rights);
    return rights;
  }
}

/** Elevation for one row: each part gets the highest level that any single grant gives to it. */
export function rightsFrom(
  container: ContainerModel,
  grants: readonly Pick<ActiveGrant, 'level' | PartKind>[],
): ContainerRights {
  const ceiling = container.definition.system === 'log' ? 'READ' : 'EDIT';
  const level = lowerOf(highest(grants.map((grant) => grant.level)), ceiling);
  const best = (kind: PartKind, name: string): Level =>
    lowerOf(highest(grants.map((grant) => partLevel(grant, kind, name))), ceiling);
  const each = (kind: PartKind, levelOf: (name: string) => Level): Record<string, Level> =>
    Object.fromEntries(partNames(container, kind).map((name) => [name, levelOf(name)]));

  const fields = each('fields', (path) => {
    if (sourcesOf(container, path).some((source) => best('fields', source) === 'HIDE')) return 'HIDE';
    const field = fieldAt(container, path);
    return lowerOf(best('fields', path), field?.readOnly ? 'READ' : 'EDIT');
  });
  const tabs = each('tabs', (name) =>
    lowerOf(
      best('tabs', name),
      container.fields.get(name)?.kind === 'children' ? (fields[name] ?? 'HIDE') : 'EDIT',
    ),
  );
  const actions = each('actions', (name) => {
    const needed = name === 'export' || name === 'print' ? ['READ', 'EDIT'] : ['EDIT'];
    const possible = name !== 'create' || !unfillableFields(container, fields).length;
    return possible && needed.includes(best('actions', name)) ? 'EDIT' : 'HIDE';
  });
  return { level, fields, tabs, actions };
}

/** The required fields without a default that these levels do not let a user fill. With any, they cannot create. */
export function unfillableFields(
  container: ContainerModel,
  levels: Readonly<Record<string, Level>>,
): FieldModel[] {
  return container.stored.filter(
    (field) =>
      field.required &&
      field.default === undefined &&
      !field.readOnly &&
      !isDerived(field) &&
      levels[field.name] !== 'EDIT',
  );
}

/** The parts on which a row's rights are less than the container's, or nothing where they are the same. */
export function narrowing(most: ContainerRights, row: ContainerRights): RecordAccess | undefined {
  const lower: { -readonly [K in keyof RecordAccess]: RecordAccess[K] } = {};
  if (row.level !== most.level) lower.level = row.level;
  for (const kind of ['fields', 'tabs', 'actions'] as const) {
    const parts = Object.entries(row[kind]).filter(([name, level]) => level !== most[kind][name]);
    if (parts.length) lower[kind] = Object.fromEntries(parts);
  }
  return Object.keys(lower).length ? lower : undefined;
}

/** For a front end: the rights on one record, from the container's rights in `me` and the record's `_access`. */
export function rightsOnRecord(
  most: ContainerRights,
  record?: { readonly _access?: RecordAccess },
): ContainerRights {
  const lower = record?._access;
  if (!lower) return most;
  return {
    level: lower.level ?? most.level,
    fields: { ...most.fields, ...lower.fields },
    tabs: { ...most.tabs, ...lower.tabs },
    actions: { ...most.actions, ...lower.actions },
  };
}
