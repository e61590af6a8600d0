import type { Exact } from '../fields/decimal.js';
import type { ChoiceField, Field, GeneratedId, IdField, Values } from '../fields/field.js';
import { integer } from '../fields/integer.js';
import type { Phrase } from '../language/phrase.js';
import type { StoredValue, StoredValues } from './record-types.js';

export type Fields = Readonly<Record<string, Field>>;
type Name<F> = keyof F & string;

/** Something a user can do to a record beyond editing it. Its effects are a method of the container's rules. */
export interface ActionDefinition<FieldName extends string = string, State extends string = string> {
  readonly label?: Phrase;
  /** The states that it is allowed in; any unless given. */
  readonly from?: readonly State[];
  /** The state that it leads to. */
  readonly to?: State;
  /** Gives the record the next number of a series. The pattern holds `{000000}`, and may hold `{YYYY}` or `{YY}`. */
  readonly number?: { readonly field: FieldName; readonly pattern: string };
  /** What it asks the user for. */
  readonly input?: Fields;
  /** A question to confirm before it runs. */
  readonly ask?: Phrase;
}

export interface States<FieldName extends string = string, State extends string = string> {
  /** A choice field. Its default is the first state, and only actions change it. */
  readonly field: FieldName;
  /** What cannot change in each state. A record with anything frozen cannot be deleted. */
  readonly freeze?: { readonly [S in State]?: 'all' | readonly FieldName[] };
}

/** A rule over several fields. It answers with a message for each field at fault. */
export type Check<R = Values> = (
  record: R,
) => { readonly [K in keyof R]?: Phrase | false } | false | undefined;

interface Settings<FieldName extends string, State extends string> {
  /** The name of the list ("Orders") and of one record ("Order"); made from the container's name unless given. */
  readonly title?: Phrase;
  readonly singular?: Phrase;
  /** The fields that name a record where others refer to it; the first text field unless given. */
  readonly label?: FieldName | 'id' | readonly FieldName[];
  /** The text fields that search looks in; those of the label unless given. */
  readonly search?: readonly (FieldName | 'id')[];
  /** The table's columns, in order; every field unless given. */
  readonly columns?: readonly (FieldName | 'id')[];
  readonly unique?: readonly (readonly FieldName[])[];
  readonly indexes?: readonly (readonly FieldName[])[];
  readonly states?: States<FieldName, State>;
  /** The application's own bottom tabs, so that roles can be granted them. */
  readonly tabs?: Readonly<Record<string, Phrase>>;
}

type StateOf<F> = {
  [K in keyof F]: F[K] extends ChoiceField<infer V extends string> ? V : never;
}[keyof F];
type Actions<F> = Readonly<Record<string, ActionDefinition<Name<F>, StateOf<F>>>>;

type ComputedName<F> = {
  [K in keyof F]: F[K] extends { readonly inputs: readonly string[] } ? K : never;
}[keyof F];
type Formulas<F> = {
  readonly [K in ComputedName<F>]: F[K] extends { readonly inputs: readonly (infer I)[] }
    ? (record: { readonly [P in I & keyof F]: StoredValue<F[P]> }) => StoredValue<F[K]> | Exact | null
    : never;
};

/** Turns an input or a sum that names no field into a compile error on that field. */
type Linked<F> = {
  readonly [K in keyof F]: F[K] extends { readonly inputs: readonly string[] }
    ? { readonly inputs: readonly Name<F>[] }
    : F[K] extends { readonly sumOf: { readonly children: infer C } }
      ? {
          readonly sumOf: {
            readonly children: Name<F>;
            readonly field: C extends keyof F ? ChildName<F[C]> : string;
          };
        }
      : unknown;
};
type ChildName<F> = F extends { readonly target: { readonly fields: infer T } } ? Name<T> : never;

export interface Definition<F extends Fields, I extends Field, A> extends Settings<
  NoInfer<Name<F>>,
  NoInfer<StateOf<F>>
> {
  /** `text({ max: 20 })` for an id that the user chooses; a generated integer unless given. */
  readonly id?: I;
  readonly fields: F & NoInfer<Linked<F>>;
  /** One formula for each `computed` field. */
  readonly compute?: NoInfer<Formulas<F>>;
  readonly checks?: readonly Check<NoInfer<StoredValues<F>>>[];
  readonly actions?: A & NoInfer<Actions<F>>;
}

/** The one definition of a kind of record. The table, the routes, the rules and the screen follow from it. */
export interface DataContainer<
  N extends string = string,
  F extends Fields = Fields,
  I extends Field = Field,
  A = Readonly<Record<string, ActionDefinition>>,
> extends Settings<string, string> {
  readonly name: N;
  readonly id: I;
  readonly fields: F;
  readonly actions: A;
  readonly compute?: Readonly<Record<string, (record: Values) => unknown>>;
  readonly checks?: readonly Check[];
  /** In a tree, the reference to the parent record. */
  readonly parent?: string;
  /** One of Kontor's own containers, whose table migrates apart from the application's. A log is read-only for everyone and has no history. */
  readonly system?: 'data' | 'log';
}

export type TreeDataContainer<
  N extends string = string,
  F extends Fields = Fields,
  I extends Field = Field,
  A = Readonly<Record<string, ActionDefinition>>,
> = DataContainer<N, F, I, A> & { readonly parent: string };

type NoActions = Record<never, never>;

/** Defines a container. It is checked at start-up, together with the containers that it refers to. */
export function defineContainer<
  const N extends string,
  F extends Fields,
  I extends IdField = GeneratedId,
  const A = NoActions,
>(name: N, definition: Definition<F, I, A>): DataContainer<N, F, NoInfer<I>, NoInfer<A>> {
  return { name, id: integer(), actions: {}, ...definition } as unknown as DataContainer<N, F, I, A>;
}

/** Defines a container whose records form a tree. `parent` names its reference to itself. */
export function defineTreeContainer<
  const N extends string,
  F extends Fields,
  I extends IdField = GeneratedId,
  const A = NoActions,
>(
  name: N,
  definition: Definition<F, I, A> & { readonly parent: NoInfer<Name<F>> },
): TreeDataContainer<N, F, NoInfer<I>, NoInfer<A>> {
  return { ...defineContainer<N, F, I, A>(name, definition), parent: definition.parent };
}
