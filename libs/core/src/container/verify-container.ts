import { BUILT_IN_ACTIONS } from '../access/grant.js';
import { copiedDefaultOf } from '../fields/defaults.js';
import { checkValue, hasColumn, parseValue, typeOf } from '../fields/field-types.js';
import { translate } from '../language/phrase.js';
import type { DataContainer } from './define-container.js';
import { type ActionModel, type ContainerModel, DefinitionError, type FieldModel, fieldOf } from './model.js';
import { parseNumberPattern } from './number-pattern.js';

// Short enough for PostgreSQL's 63 bytes with the suffixes that tables and columns get.
const NAME = /^[a-z][a-zA-Z0-9]{0,47}$/;
const NAME_RULE = 'a name is camelCase: up to 48 letters and digits, the first a small letter';
/** These are routes under /api. */
const RESERVED_CONTAINERS = ['auth', 'access', 'desk', 'docs', 'health', 'import'];
/** These are keys of every record, of a filter, or of a PostgreSQL or SQLite row. */
const RESERVED_FIELDS = [
  'id',
  'version',
  'and',
  'or',
  'not',
  'q',
  'rowid',
  'tableoid',
  'xmin',
  'xmax',
  'cmin',
  'cmax',
  'ctid',
];
export const HOOKS = [
  'beforeCreate',
  'afterCreate',
  'beforeUpdate',
  'afterUpdate',
  'beforeDelete',
  'afterDelete',
  'afterCommit',
] as const;
const RESERVED_ACTIONS: readonly string[] = [...BUILT_IN_ACTIONS, ...HOOKS, 'update', 'restore'];

function nameProblem(
  name: string,
  reserved: readonly string[],
  taken: readonly string[],
): string | undefined {
  if (!NAME.test(name)) return NAME_RULE;
  if (reserved.includes(name.toLowerCase()) || reserved.includes(name) || name in Object.prototype)
    return 'this name is reserved';
  // SQLite does not tell names apart by case.
  return taken.some((other) => other.toLowerCase() === name.toLowerCase())
    ? 'this name is already taken'
    : undefined;
}

export const containerNameProblem = (name: string, taken: readonly string[]): string | undefined =>
  nameProblem(name, RESERVED_CONTAINERS, taken);
export const fieldNameProblem = (name: string, taken: readonly string[]): string | undefined =>
  nameProblem(name, RESERVED_FIELDS, taken);
export const actionNameProblem = (name: string, taken: readonly string[]): string | undefined =>
  nameProblem(name, RESERVED_ACTIONS, taken);

export function verifyName({ name, system }: DataContainer, taken: readonly string[]): void {
  // Kontor's features start their containers' names with `_`, so that they take none from an application.
  const problem =
    system && name.startsWith('_')
      ? nameProblem(
          name.slice(1),
          [],
          taken.filter((other) => other.startsWith('_')).map((other) => other.slice(1)),
        )
      : containerNameProblem(name, taken);
  if (problem) throw new DefinitionError(name, problem);
}

/** Throws for the first mistake in a linked container. */
export function verifyContainer(container: ContainerModel): void {
  const { definition } = container;
  const refuse = (part: string, problem: string | false | undefined): void => {
    if (problem) throw new DefinitionError(`${container.name}.${part}`, problem);
  };
  const names = Object.keys(definition.fields);

  refuse('id', !typeOf(definition.id)?.id && 'an id is integer() or text()');
  names.forEach((name, index) => {
    refuse(
      name,
      fieldNameProblem(name, names.slice(0, index)) ?? fieldProblem(container, fieldOf(container, name)),
    );
  });
  for (const name of Object.keys(definition.compute ?? {}))
    refuse(name, !container.fields.get(name)?.inputs && 'has a formula but is not a computed() field');
  for (const field of container.labelFields)
    refuse(field.name, !typeOf(field).canLabel && `a ${typeOf(field).name} field cannot be a label`);
  for (const field of container.searchFields)
    refuse(field.name, !typeOf(field).searchable && 'only text fields can be searched');
  for (const field of [...container.columns, ...container.uniqueKeys.flat(), ...container.indexes.flat()])
    refuse(field.name, !hasColumn(field) && `a ${typeOf(field).name} field has no column`);
  if (container.treeParent) {
    const { name, related, required } = container.treeParent;
    refuse(
      name,
      (related !== container || required) && `a tree's parent is an optional reference('${container.name}')`,
    );
  }
  if (container.owner) {
    refuse(
      container.owner.field.via,
      (container.actions.size > 0 || definition.states !== undefined) &&
        'children follow their parent, and have no states or actions of their own',
    );
  }
  if (definition.states) refuse(definition.states.field, statesProblem(container));
  for (const action of container.actions.values())
    refuse(action.name, actionNameProblem(action.name, []) ?? actionProblem(container, action));
}

function fieldProblem(container: ContainerModel, field: FieldModel): string | undefined {
  if (field.kind === 'reference' && field.related) {
    const { name, id, fields } = field.related;
    if (field.key !== id.kind) return `the id of ${name} is ${id.kind}; add { key: '${id.kind}' }`;
    if (field.orderBy && !fields.has(field.orderBy))
      return `orderBy names "${field.orderBy}", which ${name} does not have`;
  }
  if (field.inputs) {
    if (!container.definition.compute?.[field.name])
      return 'needs a formula of the same name under "compute"';
    const order = [...container.fields.keys()];
    for (const name of field.inputs) {
      const input = container.stored.find((known) => known.name === name);
      if (!input) return `its input "${name}" is not a stored field`;
      if (input.inputs && order.indexOf(name) >= order.indexOf(field.name))
        return `its computed input "${name}" must come before it`;
    }
  }
  return typeOf(field).verify?.(field) ?? defaultProblem(container, field);
}

function defaultProblem(container: ContainerModel, field: FieldModel): string | undefined {
  const copy = copiedDefaultOf(field);
  if (copy) {
    const source = container.stored
      .find(({ name }) => name === copy.reference)
      ?.related?.fields.get(copy.field);
    return source?.kind === field.kind && typeOf(source).encode === typeOf(field).encode
      ? undefined
      : `its default ${copy.reference}.${copy.field} is not a ${typeOf(field).name} field behind a reference`;
  }
  if (field.default === undefined || typeof field.default === 'function') return undefined;
  const problem = checkValue(field, parseValue(field, field.default));
  return problem && `its default is not valid (${translate(problem, 'en')})`;
}

function unknownState(container: ContainerModel, states: readonly string[]): string | undefined {
  const field = container.definition.states?.field;
  const choices = field === undefined ? {} : (fieldOf(container, field).choices ?? {});
  const unknown = states.find((state) => !Object.hasOwn(choices, state));
  return unknown && `"${unknown}" is not one of the container's states`;
}

function statesProblem(container: ContainerModel): string | undefined {
  const { field = '', freeze = {} } = container.definition.states ?? {};
  const state = fieldOf(container, field);
  if (!state.choices || typeof state.default !== 'string')
    return 'the state is a choice() whose default is the first state';
  for (const frozen of Object.values(freeze))
    if (frozen !== 'all') frozen?.forEach((name) => fieldOf(container, name));
  return unknownState(container, Object.keys(freeze));
}

const takesAnyText = (field: FieldModel): boolean => typeOf(field).freeText === true && hasColumn(field);

function actionProblem(
  container: ContainerModel,
  { from = [], to, number, input }: ActionModel,
): string | undefined {
  if (number && !takesAnyText(fieldOf(container, number.field)))
    return `its number goes into "${number.field}", which is not text`;
  if (number && !parseNumberPattern(number.pattern, '2000'))
    return 'its pattern needs one counter such as {000000}, and may hold {YYYY} or {YY}';
  for (const field of input) {
    const problem =
      field.kind === 'children' || field.readOnly ? 'must be a plain field' : typeOf(field).verify?.(field);
    if (problem) return `its input "${field.name}": ${problem}`;
  }
  return unknownState(container, to === undefined ? from : [...from, to]);
}
