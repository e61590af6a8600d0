import type { DataContainer, Field, IdOf, StoredValues, Values } from '#core';
import type { EntitySchema, FindOptionsWhere, ObjectLiteral, Repository } from 'typeorm';

/** A class with `@Entity()`, or an `EntitySchema`. */
export type EntityDefinition = (abstract new (...args: never[]) => object) | Pick<EntitySchema, 'options'>;

type Fields<C extends DataContainer> = C['fields'];

/** `customerId` leads to `customer`, and `shipVia` to `shipViaRecord`. */
type RelationName<K, Taken> = K extends `${infer Stem}Id`
  ? Stem extends Taken | 'id' | 'version'
    ? `${K}Record`
    : Stem
  : `${K & string}Record`;

/** A container that is given by its name has no fields that the compiler knows. */
type Related<F> = F extends { readonly target: infer T extends DataContainer }
  ? EntityOf<T>
  : { id: F extends Field<infer V> ? V : never } & Values;

type References<F> = {
  -readonly [
    K in keyof F as F[K] extends { readonly kind: 'reference' } ? RelationName<K, keyof F> : never
  ]: F[K] extends { readonly required: true } ? Related<F[K]> : Related<F[K]> | null;
};

type Columns<F> = {
  [K in keyof StoredValues<F>]: F[K & keyof F] extends { readonly kind: 'children' }
    ? Related<F[K & keyof F]>[]
    : StoredValues<F>[K];
};

/** A container's record as an entity. Its children and the records that it refers to are there where a query loads them. */
export type EntityOf<C extends DataContainer> = { id: IdOf<C>; version: number } & Columns<Fields<C>> &
  References<Fields<C>>;

type Aggregate<E> = <K extends keyof E & string>(
  column: K,
  where?: FindOptionsWhere<E> | FindOptionsWhere<E>[],
) => Promise<E[K] | null>;

export type AggregateName = 'sum' | 'average' | 'minimum' | 'maximum';

/** A `Repository` whose aggregates are typed as their column is, so that a sum of money is an exact string. */
export type ExactRepository<E extends ObjectLiteral> = Record<AggregateName, Aggregate<E>> & Repository<E>;

type Writes =
  | 'save'
  | 'remove'
  | 'softRemove'
  | 'recover'
  | 'insert'
  | 'update'
  | 'updateAll'
  | 'upsert'
  | 'delete'
  | 'deleteAll'
  | 'softDelete'
  | 'restore'
  | 'clear'
  | 'increment'
  | 'decrement';

/** A container for reports. It gets past the access rules, so it works only inside `runAsSystem`. */
export type ReadOnlyRepository<C extends DataContainer> = Omit<
  Repository<EntityOf<C>>,
  Writes | AggregateName
> &
  Record<AggregateName, Aggregate<EntityOf<C>>>;
