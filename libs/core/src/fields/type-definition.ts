import type { Phrase } from '../language/phrase.js';
import type { Field, Invalid } from './field.js';
import type { FormatContext, ValueSchema } from './field-type.js';

/** What any type of an application may say. `F` is a field of it, with its own options. */
interface Shown<V, F> {
  /** Why a value is not allowed, if it is not. */
  check?(value: V, field: F): Phrase | false | undefined;
  /** The value as a person reads it. */
  format?(value: V, field: F, context: FormatContext): string;
  /** Where it leads: an address that starts with `https://`, `http://`, `mailto:`, `tel:`, `sms:` or `geo:`. */
  link?(value: V, field: F): string | undefined;
  /** A typed or imported text as an input. With `undefined` the text itself is the input. */
  read?(text: string, field: F): unknown;
  /** The value as text for an input and an exported file. `read` must take it back. */
  write?(value: V, field: F): string;
}

/** A type whose values are some of those of the type that it is built on. */
export type Refinement<V, F> = Shown<V, F> & {
  /** The one spelling in which a value is stored and compared. It is given invalid values too. */
  normalize?(value: V, field: F): V;
  /** What it adds to the OpenAPI schema. */
  readonly schema?: ValueSchema;
  /** A valid value for tests, another for each `serial`. A type with a check must have it. */
  sample?(serial: number, field: F): V;
} & ({ readonly check?: never } | { readonly sample: unknown });

/** A type whose values `V` are stored as values `S` of the type that it is built on. */
export interface Encoding<V, S, F> extends Shown<NoInfer<V>, F> {
  /** The JSON value for an input that is not empty. */
  parse(input: unknown, field: F): NoInfer<V> | Invalid;
  /** Records filter and sort by what this gives. */
  encode(value: NoInfer<V>, field: F): S;
  decode(stored: S, field: F): V;
  readonly schema: ValueSchema;
  /** A valid value for tests, another for each `serial`. */
  sample(serial: number, field: F): NoInfer<V>;
}

/** Options of the type's own, each with its default. None may be called like one that fields have anyway. */
export type OwnOptions = Readonly<Record<string, string | number | boolean>> & {
  readonly [K in keyof Field]?: never;
};

/** Either of them, without its types. */
export type TypeDefinition = Shown<unknown, Field> &
  Partial<Encoding<unknown, unknown, Field>> & {
    normalize?(value: unknown, field: Field): unknown;
    readonly options?: OwnOptions;
  };
