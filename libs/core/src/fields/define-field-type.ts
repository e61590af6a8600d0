import type { Phrase } from '../language/phrase.js';
import {
  type Declared,
  type Exactly,
  type Field,
  type FieldOptions,
  type FieldType,
  type FormatContext,
  Invalid,
  type OptionSyntax,
  type ValueSchema,
} from './field.js';
import { BASE_TYPES, parseValue, typeOf } from './field-types.js';
import { byWord, plainText } from './foreign.js';

type PlainKind = 'text' | 'integer' | 'decimal' | 'money' | 'boolean' | 'date' | 'timestamp';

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

/** Options of the type's own, each with its default. */
type OwnOptions = Readonly<Record<string, string | number | boolean>>;
type Limits = Pick<Field, 'min' | 'max'>;

/** Makes the fields of one type, as `text` and `money` do. */
export interface FieldFactory<V = unknown, K extends Field['kind'] = Field['kind'], Own = object> {
  <const O extends FieldOptions<V> & Limits & Partial<Own> = object>(
    options?: Exactly<O, FieldOptions & Limits & Own>,
  ): Declared<V, K, O>;
  readonly fieldType: FieldType;
}

type Widened<Own> = { readonly [K in keyof Own]: Own[K] extends boolean ? boolean : Own[K] };
type Definition = Shown<unknown, Field> &
  Partial<Encoding<unknown, unknown, Field>> & {
    normalize?(value: unknown, field: Field): unknown;
    readonly options?: OwnOptions;
  };

const isValue = (value: unknown): boolean => value !== null && !(value instanceof Invalid);

function refined(base: FieldType, { normalize }: Definition): FieldType {
  const tidy = (value: unknown, field: Field): unknown => {
    if (!normalize || !isValue(value)) return value;
    const normal = normalize(value, field);
    return normal === '' ? null : base.parse(normal, field);
  };
  return {
    ...base,
    id: base.id === 'chosen' ? base.id : undefined,
    parse: (input, field) => tidy(base.parse(input, field), field),
    read: (text, field, context) => tidy((base.read ?? base.parse)(text, field, context), field),
    // Never lossy: an address that is cut is another address.
    convert: (value, field) => tidy(base.convert(value, field, false), field),
    edit: base.edit ?? base.format,
  };
}

function encoded(base: FieldType, own: Encoding<unknown, unknown, Field>): FieldType {
  const decoded = (stored: unknown, field: Field): unknown =>
    isValue(stored) ? own.decode(stored, field) : stored;
  const parse = (input: unknown, field: Field): unknown => {
    const value = own.parse(input, field);
    if (!isValue(value)) return value;
    // By way of its stored form, so that a value is the same before and after it is saved.
    const stored = own.encode(value, field);
    return stored === '' ? null : decoded(base.parse(stored, field), field);
  };
  return {
    name: base.name,
    parse,
    check: (value, field) => base.check?.(own.encode(value, field), field),
    verify: base.verify,
    column: base.column,
    encode(value, field) {
      const stored = own.encode(value, field);
      return (base.encode ?? base.parse)(stored, field);
    },
    decode: (stored, field) => own.decode(base.decode ? base.decode(stored, field) : stored, field),
    searchable: base.searchable,
    operators: base.operators.filter((operator) => operator !== 'within'),
    sums: base.sums,
    size: base.size,
    convert(value, field) {
      const asStored = (): unknown => decoded(base.convert(value, field, false), field);
      const asInput = (): unknown => parse(value, field);
      const first = typeof value === 'object' ? asInput() : asStored();
      return first instanceof Invalid ? asInput() : first;
    },
    format: plainText,
    edit: plainText,
    read(text, field) {
      const value = parse(text, field);
      return value instanceof Invalid && isJson(text) ? parse(JSON.parse(text), field) : value;
    },
    write: plainText,
    schema: () => ({}),
    sample: own.sample,
    options: {},
  };
}

function isJson(text: string): boolean {
  try {
    return JSON.parse(text) !== null;
  } catch {
    return false;
  }
}

const syntaxOf = (value: OwnOptions[string]): OptionSyntax =>
  typeof value === 'boolean' ? 'flag' : typeof value === 'number' ? 'number' : 'word';

function typeFrom(name: string, base: FieldType, own: Definition): FieldType {
  const inner = own.encode ? encoded(base, own as Encoding<unknown, unknown, Field>) : refined(base, own);
  const read: NonNullable<FieldType['read']> = (text, field, context) => {
    const input = own.read?.(text, field);
    if (input === undefined) return (inner.read ?? inner.parse)(text, field, context);
    return input instanceof Invalid ? input : parseValue(field, input);
  };
  const { min, max } = inner.options ?? {};
  const ownOptions = Object.entries(own.options ?? {}).map(([key, value]) => [key, syntaxOf(value)]);
  return {
    ...inner,
    name,
    freeText: false,
    check: (value, field) => own.check?.(value, field) || inner.check?.(value, field),
    convert(value, field) {
      // Text means what it would in an imported file, before it is taken for a stored value.
      const isText = typeof value === 'string' && (own.read ?? own.encode) !== undefined;
      const meant = isText ? byWord(value, (word) => read(word, field, {})) : undefined;
      if (meant !== undefined && !(meant instanceof Invalid)) return meant;
      const converted = inner.convert(value, field, false);
      return converted instanceof Invalid ? (meant ?? converted) : converted;
    },
    format: own.format ?? inner.format,
    edit: own.write ?? inner.edit,
    link: own.link ?? inner.link,
    notation: own.read ? undefined : inner.notation,
    read,
    write: own.write ?? inner.write,
    schema: (field) => ({ ...inner.schema(field), ...own.schema }),
    sample: own.sample ?? inner.sample,
    options: { ...(min && { min }), ...(max && { max }), ...Object.fromEntries(ownOptions) },
  };
}

/**
 * Defines a type of field on top of another, which says how it is stored: `defineFieldType('iban',
 * text({ max: 34 }), { … })`. Migrations know it by its name, so give it a new one if what it stores
 * comes to mean something else.
 */
export function defineFieldType<V, S, K extends PlainKind, Own extends OwnOptions = Record<never, never>>(
  name: string,
  base: Field<S, K>,
  definition: { readonly options?: Own } & Encoding<V, NoInfer<S>, Field & NoInfer<Widened<Own>>>,
): FieldFactory<V, K, Widened<Own>>;
export function defineFieldType<
  V,
  K extends PlainKind | 'choice',
  Own extends OwnOptions = Record<never, never>,
>(
  name: string,
  base: Field<V, K>,
  definition: { readonly options?: Own } & Refinement<NoInfer<V>, Field & NoInfer<Widened<Own>>>,
): FieldFactory<V, K, Widened<Own>>;
export function defineFieldType(name: string, base: Field, definition: Definition): FieldFactory {
  if (!/^[a-z][a-zA-Z0-9]*$/.test(name) || Object.hasOwn(BASE_TYPES, name))
    throw new Error(`"${name}" cannot name a field type: write it in camelCase, and unlike Kontor's own.`);
  const fieldType = typeFrom(name, typeOf(base), definition);
  const factory = (options?: object): Field => ({ ...base, ...definition.options, fieldType, ...options });
  return Object.assign(factory, { fieldType }) as FieldFactory;
}
