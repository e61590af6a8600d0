import {
  type ContainerModel,
  type FieldKind,
  type FieldModel,
  isEncoded,
  type Kinds,
  type Model,
  typeOf,
} from '#core';
import { hasSearchIndex } from '../../sql/storage.js';

/** What decides how a field is stored. Labels, defaults and bounds on numbers do not, so they need no migration. */
export interface FieldSnapshot {
  /** How the value is stored, whatever has become of the code of `type`. */
  readonly kind: FieldKind;
  /** The name of a type from `defineFieldType`. */
  readonly type?: string;
  /** That type stores another value than it gives as JSON. */
  readonly encoded?: true;
  readonly required?: true;
  /** The most characters of a text. */
  readonly max?: number;
  readonly precision?: number;
  readonly scale?: number;
  readonly values?: readonly string[];
  /** The container behind a reference or children. */
  readonly to?: string;
  readonly key?: Kinds['chosenId'];
  readonly via?: string;
  /** What a computed field or a sum is made from. */
  readonly from?: readonly string[];
}

export interface ContainerSnapshot {
  readonly id: FieldSnapshot;
  readonly fields: Readonly<Record<string, FieldSnapshot>>;
  readonly unique?: readonly (readonly string[])[];
  readonly indexes?: readonly (readonly string[])[];
  readonly label?: readonly string[];
  /** The fields in the search index. */
  readonly search?: readonly string[];
}

/** The containers as the database holds them, by name. */
export type Snapshot = Readonly<Record<string, ContainerSnapshot>>;

const namesOf = (fields: readonly FieldModel[]): string[] => fields.map(({ name }) => name);

function fieldSnapshot(field: FieldModel): FieldSnapshot {
  const from = field.sumOf ? [`${field.sumOf.children}.${field.sumOf.field}`] : field.inputs;
  return {
    kind: field.kind,
    ...(field.fieldType && { type: field.fieldType.name }),
    ...(isEncoded(field) && { encoded: true }),
    // A derived column is filled after it is added, so it must be able to be empty.
    ...(field.required && !from && field.name !== 'id' && { required: true }),
    ...(field.related && { to: field.related.name }),
    ...typeOf(field).size?.(field),
    ...(field.choices && { values: Object.keys(field.choices).sort() }),
    ...(field.kind === 'children' && { via: field.via }),
    ...(from && { from }),
  };
}

function containerSnapshot(container: ContainerModel): ContainerSnapshot {
  const { id, stored, children, uniqueKeys, indexes, labelFields, searchFields } = container;
  return {
    id: fieldSnapshot(id),
    fields: Object.fromEntries([...stored, ...children].map((field) => [field.name, fieldSnapshot(field)])),
    ...(uniqueKeys.length > 0 && { unique: uniqueKeys.map(namesOf) }),
    ...(indexes.length > 0 && { indexes: indexes.map(namesOf) }),
    ...(labelFields[0] !== id && { label: namesOf(labelFields) }),
    ...(hasSearchIndex(container) && { search: namesOf(searchFields) }),
  };
}

/** The snapshot of those containers that are one track's own. */
export function snapshotOf(model: Model, isOwn: (container: string) => boolean): Snapshot {
  return Object.fromEntries(
    [...model.values()]
      .filter(({ name }) => isOwn(name))
      .map((container) => [container.name, containerSnapshot(container)]),
  );
}

/** A field of a snapshot, in the form that parsing and storage take. Its values are the stored ones. */
export function fieldFrom(name: string, { values, type: _type, ...field }: FieldSnapshot): FieldModel {
  const choices = values && Object.fromEntries(values.map((value) => [value, value]));
  return { ...field, name, label: name, choices };
}

export const isSameType = (a: FieldSnapshot, b: FieldSnapshot): boolean =>
  a.kind === b.kind && a.type === b.type && a.encoded === b.encoded;

/**
 * The same with the code of its type, where a field of the application still has that type and stores it
 * alike. The field at `path` comes first, as it has the options that were meant.
 */
export function typedFieldFrom(model: Model, path: string, snapshot: FieldSnapshot): FieldModel {
  const [container = '', name = ''] = path.split('.');
  const stored = fieldFrom(name, snapshot);
  if (!snapshot.type) return stored;
  const all = [...model.values()].flatMap((known) => known.stored);
  const defined = [model.get(container)?.fields.get(name), ...all].find(
    (field) => field && isSameType(fieldSnapshot(field), snapshot),
  );
  return { ...defined, required: false, ...stored };
}

/** The fields that have a column, without `id`. */
export const storedFieldsOf = ({ fields }: ContainerSnapshot): FieldModel[] =>
  Object.entries(fields).flatMap(([name, field]) =>
    field.kind === 'children' ? [] : fieldFrom(name, field),
  );
