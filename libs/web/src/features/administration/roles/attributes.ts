import {
  type ContainerModel,
  type FieldModel,
  isObject,
  keyFor,
  type Model,
  type Role,
  type Values,
} from '#core';

/** An input for the id of one of a container's records. */
export const referenceTo = (container: ContainerModel, label: FieldModel['label']): FieldModel => ({
  name: 'id',
  label,
  kind: 'reference',
  key: keyFor(container.id),
  related: container,
});

function fieldAt(container: ContainerModel, path: string): FieldModel | undefined {
  const [name = '', ...rest] = path.split('.');
  const field = container.fields.get(name);
  if (rest.length) return field?.related && fieldAt(field.related, rest.join('.'));
  return field === container.id ? referenceTo(container, field.label) : field;
}

function attributesIn(test: unknown): string[] {
  if (!isObject(test)) return [];
  return typeof test.user === 'string' ? [test.user] : Object.values(test).flatMap(attributesIn);
}

function* comparisons(container: ContainerModel, filter: unknown): Generator<[string, FieldModel]> {
  for (const [key, test] of Object.entries(isObject(filter) ? filter : {})) {
    if (key === 'and' || key === 'or' || key === 'not') {
      for (const part of [test].flat()) yield* comparisons(container, part);
      continue;
    }
    const field = fieldAt(container, key);
    for (const name of attributesIn(test)) if (field) yield [name, field];
  }
}

/** The attributes that these roles' row rules read, each with the field that it is compared with. */
export function attributeFields(model: Model, roles: readonly Role[]): Map<string, FieldModel> {
  const found = roles
    .flatMap(({ grants }) => grants)
    .flatMap(({ container, rows }) => {
      const known = model.get(container);
      return known ? [...comparisons(known, rows)] : [];
    });
  // Every user has these two.
  return new Map(found.filter(([name]) => name !== 'id' && name !== 'username'));
}

export const describeAttributes = (attributes: Readonly<Values> | null | undefined): string =>
  Object.entries(attributes ?? {})
    .map(([name, value]) => `${name}: ${[value ?? '–'].flat().join(', ')}`)
    .join('; ');
