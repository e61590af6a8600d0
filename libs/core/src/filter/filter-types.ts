import type { ColumnName, FieldName, IdOf, NameOfKind, Shape, ValueOf } from '../container/record-types.js';
import type { Kinds, Values } from '../fields/field.js';
import type { Period } from './periods.js';

/**
 * Lets filters be typed through references that name their target:
 * `declare module 'kontor/core' { interface Containers { orders: typeof orders } }`.
 */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- applications fill it by declaration merging
export interface Containers {}

type Operand<V> = V | { readonly user: string };
type Tests<V> =
  | Operand<V>
  | null
  | readonly (V | null)[]
  | ({ readonly eq?: Operand<V> | null; readonly ne?: Operand<V> | null } & {
      readonly [O in 'in' | 'notIn']?: Operand<readonly (V | null)[]>;
    } & { readonly [O in 'lt' | 'lte' | 'gt' | 'gte']?: Operand<V> } & {
      readonly [O in 'contains' | 'notContains' | 'startsWith']?: [V] extends [string]
        ? Operand<string>
        : never;
    } & { readonly within?: [V] extends [string] ? Period : never });

type Comparable<F> = F extends { readonly kind: Kinds['exact'] }
  ? string | number
  : F extends { readonly kind: Kinds['structured'] }
    ? string
    : ValueOf<F>;

type TargetOf<C extends Shape, F> = F extends { readonly target: infer T }
  ? T extends Shape
    ? T
    : T extends C['name']
      ? C
      : T extends keyof Containers
        ? Containers[T] & Shape
        : undefined
  : undefined;

/** The paths from a container through its references, each as a key with the type of the field it ends at. */
type Through<C extends Shape, Steps extends unknown[]> = Steps extends [unknown, ...infer Rest]
  ? {
      [K in NameOfKind<C, 'reference'>]: TargetOf<C, C['fields'][K]> extends infer T extends Shape
        ? Prefixed<K, Paths<T, Rest>>
        : { path: `${K}.${string}`; value: string | number | boolean; kind: Kinds['dated'] };
    }[NameOfKind<C, 'reference'>]
  : never;
type Prefixed<K extends string, P> = P extends {
  path: infer N extends string;
  value: infer V;
  kind: infer Kind;
}
  ? { path: `${K}.${N}`; value: V; kind: Kind }
  : never;
type Own<C extends Shape> = {
  [K in ColumnName<C>]: K extends FieldName<C>
    ? { path: K; value: Comparable<C['fields'][K]>; kind: C['fields'][K]['kind'] }
    : { path: K; value: IdOf<C>; kind: 'id' };
}[ColumnName<C>];
type Paths<C extends Shape, Steps extends unknown[] = [1, 2]> = Own<C> | Through<C, Steps>;

/** A field of the container, or one behind its references: `customerId.country`. */
export type PathOf<C extends Shape> = string extends FieldName<C> ? string : Paths<C>['path'] & string;

interface Groups<C extends Shape> {
  /** Search in the container's search fields. */
  readonly q?: string;
  readonly and?: readonly FilterOf<C>[];
  readonly or?: readonly FilterOf<C>[];
  readonly not?: FilterOf<C>;
}

/** Which records are meant. Its keys combine with AND. */
export type FilterOf<C extends Shape> =
  string extends FieldName<C>
    ? Readonly<Values>
    : Groups<C> & { readonly [P in Paths<C> as P['path'] & string]?: Tests<P['value']> };

export type Direction = 'ASC' | 'DESC';
export type SortOf<C extends Shape> =
  readonly [PathOf<C>, Direction] | readonly (readonly [PathOf<C>, Direction])[];

export interface QueryOf<C extends Shape> {
  readonly filter?: FilterOf<C>;
  readonly sort?: SortOf<C>;
  /** The first and the last row, counted from 0. */
  readonly range?: readonly [number, number];
}

export const DATE_BUCKETS = ['year', 'quarter', 'month', 'day'] as const;
export type DateBucket = (typeof DATE_BUCKETS)[number];

/** A path to group by. A date may name a bucket: `orderDate:month` gives `1997-08`, `:quarter` gives `1997-Q3`. */
export type GroupKeyOf<C extends Shape> =
  string extends FieldName<C>
    ? string
    : PathOf<C> | `${Extract<Paths<C>, { kind: Kinds['dated'] }>['path'] & string}:${DateBucket}`;
export type NumberName<C extends Shape> =
  string extends FieldName<C> ? string : NameOfKind<C, Kinds['summable']>;

export interface SummaryQueryOf<C extends Shape> {
  readonly filter?: FilterOf<C>;
  readonly by?: readonly GroupKeyOf<C>[];
  readonly sum?: readonly NumberName<C>[];
}
