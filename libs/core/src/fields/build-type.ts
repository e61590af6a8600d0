import { type Field, Invalid } from './field.js';
import type { FieldType, OptionSyntax } from './field-type.js';
import { parseValue } from './field-types.js';
import { byWord, plainText } from './foreign.js';
import type { Encoding, OwnOptions, TypeDefinition } from './type-definition.js';

const isValue = (value: unknown): boolean => value !== null && !(value instanceof Invalid);

function refined(base: FieldType, { normalize }: TypeDefinition): FieldType {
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

/** The whole type for a definition: what that leaves out is as with `base`. */
export function buildType(name: string, base: FieldType, own: TypeDefinition): FieldType {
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
    verify(field) {
      // A check that is the wrong way round would let in just the values that it should refuse.
      const verdict: unknown = own.sample && own.check?.(own.sample(1, field), field);
      return verdict === true
        ? `the check of the type ${name} gives true; give a message for a bad value, and false for a good one`
        : inner.verify?.(field);
    },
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
