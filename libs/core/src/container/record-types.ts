import type { Level } from '../access/level.js';
import type { Field, Id, Kinds } from '../fields/field.js';

/** The part of a container that its record types depend on. */
export interface Shape {
  readonly name: string;
  readonly id: Field;
  readonly fields: Readonly<Record<string, Field>>;
}

export type ValueOf<F> = F extends Field<infer V> ? V : never;
export type IdOf<C extends Shape> = unknown extends ValueOf<C['id']> ? Id : ValueOf<C['id']>;
export type FieldName<C extends Shape> = keyof C['fields'] & string;
export type NameOfKind<C extends Shape, Kind> = {
  [K in FieldName<C>]: C['fields'][K]['kind'] extends Kind ? K : never;
}[FieldName<C>];
/** The fields that can be a column, a filter key or a sort key. */
export type ColumnName<C extends Shape> =
  'id' | Exclude<FieldName<C>, NameOfKind<C, 'children' | Kinds['writeOnly']>>;
export type ActionName<C extends { readonly actions: unknown }> = keyof C['actions'] & string;

type Flat<T> = { [K in keyof T]: T[K] } & {};
type ChildOf<F> = F extends { readonly kind: 'children'; readonly target: infer T extends Shape } ? T : never;

export type StoredValue<F> = F extends { readonly kind: 'children' }
  ? RecordOf<ChildOf<F>>[]
  : F extends { readonly required: true }
    ? ValueOf<F>
    : ValueOf<F> | null;
export type StoredValues<F> = {
  -readonly [K in keyof F as F[K] extends { readonly kind: Kinds['writeOnly'] } ? never : K]: StoredValue<
    F[K]
  >;
};

/** What the caller may do with one record, where that is less than with its container. */
export interface RecordAccess {
  readonly level?: Level;
  /** Children's fields are named `lines.discount`. */
  readonly fields?: Readonly<Record<string, Level>>;
  readonly tabs?: Readonly<Record<string, Level>>;
  readonly actions?: Readonly<Record<string, Level>>;
}

export interface RecordMetadata {
  /** The label of each reference's target, where the caller may see it. */
  _labels?: Record<string, string>;
  _access?: RecordAccess;
}

/** A whole record, with its children. A cell that is hidden from the reader is absent. */
export type RecordOf<C extends Shape> = Flat<
  { id: IdOf<C>; version: number } & StoredValues<C['fields']> & RecordMetadata
>;
/** A record in a list: without its children. */
export type RowOf<C extends Shape> =
  string extends FieldName<C> ? RecordOf<C> : Omit<RecordOf<C>, NameOfKind<C, 'children'>>;

type InputValue<F> = F extends { readonly kind: 'children' }
  ? readonly UpdateOf<ChildOf<F>>[]
  : StoredValue<F> | (F extends { readonly kind: Kinds['exact'] } ? number : never);
type MustBeGiven<F> = {
  [K in keyof F]: F[K] extends { readonly default: unknown } | { readonly readOnly: true }
    ? never
    : F[K] extends { readonly required: true }
      ? K
      : never;
}[keyof F];

/** The values of an update: an omitted field stays, and `null` clears it. */
export type UpdateOf<C extends Shape> = Flat<
  { id?: IdOf<C>; version?: number } & { [K in keyof C['fields']]?: InputValue<C['fields'][K]> }
>;
/** The values of a new record. */
export type CreateOf<C extends Shape> = Flat<
  UpdateOf<C> & {
    [K in MustBeGiven<C['fields']>]: InputValue<C['fields'][K]>;
  } & (C['id']['kind'] extends Kinds['chosenId'] ? { id: string } : unknown)
>;

type InputFields<C extends { readonly actions: unknown }, A extends ActionName<C>> = C['actions'][A] extends {
  readonly input: infer F;
}
  ? F
  : Record<never, never>;
/** What an action's handler gets as its input. */
export type ActionInputOf<C extends { readonly actions: unknown }, A extends ActionName<C>> = StoredValues<
  InputFields<C, A>
>;
