import { sumLike } from '../fields/derived.js';
import type { Field } from '../fields/field.js';
import { hasColumn, isNumeric, typeOf } from '../fields/field-types.js';
import { humanize, type Phrase } from '../language/phrase.js';
import { SYSTEM_CONTAINERS } from '../system/system-containers.js';
import type { DataContainer } from './define-container.js';
import {
  type ChildrenModel,
  type ContainerModel,
  DefinitionError,
  type FieldModel,
  fieldOf,
  type Model,
} from './model.js';
import { verifyContainer, verifyName } from './verify-container.js';

type Open<T> = { -readonly [K in keyof T]: T[K] };
type OpenModel = Map<string, Open<ContainerModel>>;

const DETAILS_TAB: Phrase = { en: 'Details', de: 'Details', ru: 'Сведения' };
const HISTORY_TAB: Phrase = { en: 'History', de: 'Verlauf', ru: 'История' };

/** Links an application's containers with each other and with Kontor's own, and checks them all. */
export function buildModel(containers: readonly DataContainer[]): Model {
  const model: OpenModel = new Map();
  const add = (definition: DataContainer): void => {
    if (model.get(definition.name)?.definition === definition) return;
    verifyName(definition, [...model.keys()]);
    model.set(definition.name, unlinked(definition));
  };
  [...SYSTEM_CONTAINERS, ...containers].forEach(add);
  // Iterating a map visits what is added meanwhile: a container brings in those that it holds by value.
  for (const { definition } of model.values()) {
    for (const { target } of Object.values(definition.fields))
      if (typeof target === 'object') add(target as DataContainer);
  }
  // Each step needs the one before it done for every container.
  for (const step of [linkFields, linkChildren, resolveLists])
    for (const container of model.values()) step(container, model);
  model.forEach(verifyContainer);
  return model;
}

function unlinked(definition: DataContainer): Open<ContainerModel> {
  const title = definition.title ?? humanize(definition.name);
  const generatesId = typeOf(definition.id)?.id !== 'chosen';
  return {
    name: definition.name,
    definition,
    title,
    singular: definition.singular ?? title,
    id: { label: 'ID', ...definition.id, name: 'id', required: !generatesId, min: definition.id.min ?? 1 },
    generatesId,
    fields: new Map(),
    stored: [],
    children: [],
    labelFields: [],
    searchFields: [],
    columns: [],
    uniqueKeys: [],
    indexes: [],
    actions: new Map(),
    tabs: new Map(),
    treeParent: undefined,
    owner: undefined,
    referrers: [],
  };
}

function linkField(where: string, name: string, field: Field, model: Model): FieldModel {
  if (typeof field?.kind !== 'string' || !typeOf(field))
    throw new DefinitionError(where, 'is not a field; write text(), money() or the like');
  if (field.kind !== 'reference' && field.kind !== 'children')
    return { label: humanize(name), ...field, name };
  const targetName = typeof field.target === 'string' ? field.target : field.target?.name;
  if (!targetName)
    throw new DefinitionError(
      where,
      'its container is undefined. If two files import each other, give its name instead',
    );
  const related = model.get(targetName);
  if (!related) throw new DefinitionError(where, `refers to the unknown container "${targetName}"`);
  return { label: humanize(name.replace(/(?<=.)Id$/, '')), ...field, name, related };
}

function linkFields(container: Open<ContainerModel>, model: Model): void {
  const { definition } = container;
  const actions = Object.entries(definition.actions);
  // The state and the numbers are set by actions alone.
  const managed = [definition.states?.field, ...actions.map(([, action]) => action.number?.field)];
  const fields = Object.entries(definition.fields).map(([name, field]) => ({
    ...linkField(`${container.name}.${name}`, name, field, model),
    ...(managed.includes(name) && { readOnly: true }),
  }));
  container.fields = new Map([container.id, ...fields].map((field) => [field.name, field]));
  container.stored = fields.filter(hasColumn);
  container.children = fields.filter((field): field is ChildrenModel => field.kind === 'children');
  container.actions = new Map(
    actions.map(([name, action]) => {
      const input = Object.entries(action.input ?? {}).map(([key, field]) =>
        linkField(`${container.name}.${name}.${key}`, key, field, model),
      );
      return [name, { label: humanize(name), ...action, name, input }];
    }),
  );
}

function linkChildren(container: Open<ContainerModel>): void {
  for (const field of container.children) {
    const where = `${container.name}.${field.name}`;
    const child: Open<ContainerModel> = field.related;
    const links = child.stored.filter(
      ({ related, name }) => related === container && name === (field.via ?? name),
    );
    const [link] = links;
    if (!link?.required)
      throw new DefinitionError(
        where,
        `${child.name} needs a field such as reference('${container.name}', { required: true })`,
      );
    if (links.length > 1)
      throw new DefinitionError(
        where,
        `${child.name} refers here more than once; say which field with "via"`,
      );
    if (child.owner)
      throw new DefinitionError(where, `${child.name} already belongs to ${child.owner.container.name}`);
    if (child.children.length)
      throw new DefinitionError(where, `${child.name} has children of its own; children nest one level`);
    Object.assign(field, { via: link.name });
    child.owner = { container, field };
  }
  for (const field of container.stored) {
    if (!field.sumOf) continue;
    const { children, field: name } = field.sumOf;
    const source = container.children.find((known) => known.name === children)?.related.fields.get(name);
    if (!source || !isNumeric(source)) {
      throw new DefinitionError(
        `${container.name}.${field.name}`,
        `${children}.${name} is not a number field of its children`,
      );
    }
    Object.assign(field, sumLike(source));
  }
}

function resolveLists(container: Open<ContainerModel>, model: Model): void {
  const { definition, stored } = container;
  const resolve = (names: readonly string[]): FieldModel[] => names.map((name) => fieldOf(container, name));
  const singles = (flag: 'unique' | 'index'): FieldModel[][] =>
    stored.filter((field) => field[flag]).map((field) => [field]);
  const firstText = stored.find((field) => typeOf(field).searchable && typeOf(field).canLabel)?.name ?? 'id';

  container.labelFields = resolve([definition.label ?? firstText].flat());
  container.searchFields = definition.search
    ? resolve(definition.search)
    : container.labelFields.filter((field) => typeOf(field).searchable);
  container.columns = definition.columns ? resolve(definition.columns) : [container.id, ...stored];
  container.uniqueKeys = [...singles('unique'), ...(definition.unique ?? []).map(resolve)];
  container.indexes = [...singles('index'), ...(definition.indexes ?? []).map(resolve)];
  container.treeParent = definition.parent === undefined ? undefined : fieldOf(container, definition.parent);
  container.tabs = new Map([
    ['details', DETAILS_TAB],
    ...container.children.map(({ name, label }): [string, Phrase] => [name, label]),
    ['history', HISTORY_TAB],
    ...Object.entries(definition.tabs ?? {}),
  ]);
  container.referrers = [...model.values()].flatMap((other) =>
    other.stored
      .filter((field) => field.related === container && field.name !== other.owner?.field.via)
      .map((field) => ({ container: other, field })),
  );
}
