import {
  type AccessPolicy,
  type ContainerModel,
  copiedDefaultOf,
  type FieldModel,
  INTEGER_SCHEMA,
  type Language,
  parseValue,
  translate,
  typeOf,
} from '#core';
import { listOf, mapOf, OBJECT, objectOf, ref, type Schema, STRING } from './document-types.js';

/** Whom the document is for. It names nothing that is hidden from them. */
export interface Reader {
  readonly policy: AccessPolicy;
  readonly language: Language;
}

const valueSchema = (field: FieldModel): Schema => typeOf(field).schema(field);

function fieldSchema({ policy, language }: Reader, field: FieldModel): Schema {
  const { related, help } = field;
  const value = valueSchema(field);
  const remarks = [
    help && translate(help, language),
    related && policy.canSee(related, related.id) && `The id of a record in ${related.name}.`,
    value.description,
  ];
  return {
    ...value,
    title: translate(field.label, language),
    description: remarks.filter(Boolean).join(' ') || undefined,
    ...(value.type && !field.required && field.name !== 'id' && { nullable: true }),
  };
}

export const idSchema = ({ id }: ContainerModel): Schema => valueSchema({ ...id, min: undefined });

/** What a caller sends to fill these fields for the first time. */
export function inputSchema(
  reader: Reader,
  fields: readonly FieldModel[],
  more: Record<string, Schema> = {},
): Schema {
  const withDefault = (field: FieldModel): Schema => {
    const isPlain =
      field.default !== undefined && typeof field.default !== 'function' && !copiedDefaultOf(field);
    return { ...fieldSchema(reader, field), ...(isPlain && { default: parseValue(field, field.default) }) };
  };
  return objectOf(
    { ...Object.fromEntries(fields.map((field) => [field.name, withDefault(field)])), ...more },
    fields.filter((field) => field.required && field.default === undefined).map(({ name }) => name),
  );
}

/** The schemas of a container: `orders` as it is read, `orders_create` and `orders_update` as it is written. */
export function recordSchemas(reader: Reader, container: ContainerModel): Record<string, Schema> {
  const { name, id } = container;
  const access = reader.policy.of(container);
  const { level, fields: levels, actions } = access.most;
  const schemasOf = (fields: readonly FieldModel[]): Record<string, Schema> =>
    Object.fromEntries(fields.map((field) => [field.name, fieldSchema(reader, field)]));
  const childrenAt = (
    wanted: readonly string[],
    suffix: string,
    description: string,
  ): Record<string, Schema> =>
    Object.fromEntries(
      container.children
        .filter((field) => wanted.includes(levels[field.name] ?? ''))
        .map((field) => [field.name, { ...listOf(ref(field.related.name + suffix)), description }]),
    );

  const record = objectOf(
    {
      id: fieldSchema(reader, id),
      version: { ...INTEGER_SCHEMA, description: 'Rises with each write.' },
      ...schemasOf(container.stored.filter((field) => levels[field.name] !== 'HIDE')),
      ...childrenAt(['READ', 'EDIT'], '', 'On a single record, not in lists.'),
      _labels: { ...mapOf(STRING), description: 'The label of the record behind each reference.' },
      _access: {
        ...OBJECT,
        description: 'Where the caller may do less with this record than with its container.',
      },
    },
    // A cell that is hidden on some rows is absent from them.
    ['id', 'version'],
  );
  if (level !== 'EDIT') return { [name]: record };

  const editable = [...container.fields.values()].filter(
    (field) => field.kind !== 'children' && levels[field.name] === 'EDIT',
  );
  const lines = childrenAt(
    ['EDIT'],
    '_update',
    'Replaces the set: with an id updated, without one created, missing ones deleted.',
  );
  const update = objectOf(
    {
      id: fieldSchema(reader, id),
      version: {
        ...INTEGER_SCHEMA,
        description: 'The version that was edited. Changes made since are merged field by field.',
      },
      ...schemasOf(editable),
      ...lines,
    },
    [],
  );
  return {
    [name]: record,
    ...(actions.create === 'EDIT' && { [`${name}_create`]: inputSchema(reader, [id, ...editable], lines) }),
    [`${name}_update`]: update,
  };
}
