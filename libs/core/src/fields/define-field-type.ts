import { buildType } from './build-type.js';
import type { Declared, DefinedType, Exactly, Field, FieldOptions } from './field.js';
import { BASE_TYPES, typeOf } from './field-types.js';
import type { Encoding, OwnOptions, Refinement, TypeDefinition } from './type-definition.js';

type PlainKind = 'text' | 'integer' | 'decimal' | 'money' | 'boolean' | 'date' | 'timestamp';
type Limits = Pick<Field, 'min' | 'max'>;

/** Makes the fields of one type, as `text` and `money` do. */
export interface FieldFactory<V = unknown, K extends Field['kind'] = Field['kind'], Own = object> {
  <const O extends FieldOptions<V> & Limits & Partial<Own> = object>(
    options?: Exactly<O, FieldOptions & Limits & Own>,
  ): Declared<V, K, O>;
  readonly fieldType: DefinedType;
}

type Widened<Own> = { readonly [K in keyof Own]: Own[K] extends boolean ? boolean : Own[K] };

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
/* @__NO_SIDE_EFFECTS__ */
export function defineFieldType(name: string, base: Field, definition: TypeDefinition): FieldFactory {
  if (!/^[a-z][a-zA-Z0-9]*$/.test(name) || Object.hasOwn(BASE_TYPES, name))
    throw new Error(`"${name}" cannot name a field type: write it in camelCase, and unlike Kontor's own.`);
  if (!Object.hasOwn(BASE_TYPES, base?.kind))
    throw new Error(`The type ${name} must be built on a field; write text(), integer() or the like.`);
  const fieldType = buildType(name, typeOf(base), definition);
  const factory = (options?: object): Field => ({ ...base, ...definition.options, fieldType, ...options });
  return Object.assign(factory, { fieldType }) as FieldFactory;
}
