import type { Phrase } from '../language/phrase.js';

export type Id = number | string;
/** A record whose container is not known to the compiler. */
export type Values = Record<string, unknown>;

/** The types that all others are built on. */
export type FieldKind =
  | 'text'
  | 'integer'
  | 'decimal'
  | 'money'
  | 'boolean'
  | 'date'
  | 'timestamp'
  | 'choice'
  | 'reference'
  | 'json'
  | 'secret'
  | 'children';

export interface DefaultContext {
  readonly timeZone: string;
  /** The signed-in user's attributes, with their `id` and `username`. */
  readonly user: Readonly<Values>;
}

/** A default taken from the record that one of this record's references points to. */
export interface CopiedDefault {
  readonly copy: { readonly reference: string; readonly field: string };
}

export type Default<V> = V | CopiedDefault | ((context: DefaultContext) => unknown);

/** The options that every field type takes. */
export interface FieldOptions<V = unknown> {
  /** The column header and input label; made from the field's name unless given. */
  readonly label?: Phrase;
  readonly help?: Phrase;
  readonly required?: boolean;
  readonly default?: Default<V>;
  readonly unique?: boolean;
  readonly index?: boolean;
  /** Only business rules and the system may set it. */
  readonly readOnly?: boolean;
  /** The column starts hidden in tables. */
  readonly collapsed?: boolean;
  /** Other headers that mean this field in an imported file. */
  readonly aliases?: readonly string[];
}

/** What an application can know of a defined type. The rest is Kontor's own, and so is free to change. */
export interface DefinedType {
  readonly name: string;
}

/** One field of a definition, as `text()`, `money()` and the like return it. */
export interface Field<V = unknown, K extends FieldKind = FieldKind> extends FieldOptions {
  /** Its type, or the one that its type is built on and stored as. */
  readonly kind: K;
  /** Set where the type comes from `defineFieldType`. */
  readonly fieldType?: DefinedType;
  /** Never set: it carries the value's type for inference. */
  readonly valueType?: V;
  /** A bound on the value; for text, on its length. */
  readonly min?: number | string;
  readonly max?: number | string;
  /** Digits after the decimal point, and in all. */
  readonly scale?: number;
  readonly precision?: number;
  readonly percent?: boolean;
  readonly multiline?: boolean;
  readonly pattern?: RegExp;
  readonly choices?: Readonly<Record<string, Phrase>>;
  /** The container behind a reference or children, or its name. */
  readonly target?: string | { readonly name: string };
  /** The type of a reference's value. */
  readonly key?: 'integer' | 'text';
  /** The field of the target that a reference's choices are ordered by. */
  readonly orderBy?: string;
  /** The children's reference to their parent. */
  readonly via?: string;
  /** The fields that a computed field is made from. */
  readonly inputs?: readonly string[];
  readonly sumOf?: { readonly children: string; readonly field: string };
  /** Says what is wrong with a JSON value, if anything. */
  readonly shape?: (value: unknown) => Phrase | undefined;
}

/** Keeps what the record's type depends on: whether the field is required, has a default or is read-only. */
export type Declared<V, K extends FieldKind, O> = Field<V, K> &
  Pick<O, Extract<keyof O, 'required' | 'default' | 'readOnly'>>;

/** Inference accepts unknown keys; this makes a misspelt option a compile error again. */
export type Exactly<O, Allowed> = O & Record<Exclude<keyof O, keyof Allowed>, never>;

export type IdField = Field<number, 'integer'> | Field<string, 'text'>;
export type GeneratedId = Field<number, 'integer'>;
export type ChoiceField<V> = Field<V, 'choice'>;

/** What the compiler knows of the kinds, as it cannot ask a `FieldType`. */
export interface Kinds {
  readonly summable: 'integer' | 'decimal' | 'money';
  /** Answered as a string, and given as that or as a number. */
  readonly exact: 'decimal' | 'money';
  readonly dated: 'date' | 'timestamp';
  readonly structured: 'json';
  readonly writeOnly: 'secret';
  readonly chosenId: 'text';
}

/** The outcome of reading a value that is not one of the field's type. */
export class Invalid {
  constructor(readonly reason: Phrase) {}
}
