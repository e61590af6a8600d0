import {
  boolean,
  choice,
  type DataContainer,
  date,
  decimal,
  defineContainer,
  type Field,
  type FieldKind,
  integer,
  money,
  now,
  reference,
  text,
  timestamp,
  today,
} from '#core';

/** A field as plain data, from which a generator writes `kind(target or values, options)`. */
export interface FieldDescription {
  readonly kind: FieldKind;
  /** The name of a reference's container. */
  readonly target?: string;
  readonly values?: readonly string[];
  /** A default that is one of core's functions. */
  readonly defaultsTo?: 'today' | 'now';
  readonly options: {
    readonly required?: true;
    readonly unique?: true;
    readonly index?: true;
    readonly min?: number;
    readonly max?: number;
    readonly multiline?: true;
    readonly precision?: number;
    readonly scale?: number;
    readonly default?: string | number | boolean;
    readonly key?: Field['key'];
  };
}

export interface ContainerDescription {
  readonly name: string;
  /** The table that it stands for. */
  readonly table: string;
  readonly id: FieldDescription;
  readonly fields: Readonly<Record<string, FieldDescription>>;
  /** In a tree, the reference to the parent record. */
  readonly parent?: string;
  /** The keys of several fields. */
  readonly unique: readonly (readonly string[])[];
  readonly indexes: readonly (readonly string[])[];
}

export interface DatabaseDescription {
  readonly containers: readonly ContainerDescription[];
  /** What could not be mapped, or was mapped in a way that should be looked at. One line each. */
  readonly notes: readonly string[];
}

const PLAIN = { text, integer, decimal, money, boolean, date, timestamp } as Record<
  string,
  (options: object) => Field
>;

export function fieldDescribed({ kind, target = '', values, defaultsTo, options }: FieldDescription): Field {
  const field = PLAIN[kind]?.(options) ?? (values ? choice(values) : reference(target));
  return { ...field, ...options, ...(defaultsTo && { default: { today, now }[defaultsTo] }) };
}

/** The containers that the generated files define. */
export function containersFrom(descriptions: readonly ContainerDescription[]): DataContainer[] {
  return descriptions.map(({ name, id, fields, parent, unique, indexes }) => ({
    ...defineContainer(name, { fields: {} }),
    id: fieldDescribed(id),
    fields: Object.fromEntries(Object.entries(fields).map(([key, field]) => [key, fieldDescribed(field)])),
    parent,
    unique,
    indexes,
  }));
}
