import { type FieldType, ORDERING } from './field-type.js';
import { type Declared, type Exactly, type Field, type FieldOptions, type Id, Invalid } from './field.js';
import { integerType } from './integer.js';
import { fieldMessages } from './messages.js';
import { textType } from './text.js';

export interface ReferenceOptions extends FieldOptions<Id> {
  /** The field of the target that choices are ordered by; its label unless given. */
  readonly orderBy?: string;
  /** For a target given by name: say `'text'` if its id is text. Checked at start-up. */
  readonly key?: 'integer' | 'text';
}

type Target = string | { readonly name: string; readonly id: Field };
type KeyOf<T, O> = T extends { readonly id: Field<infer V> }
  ? V
  : O extends { readonly key: 'text' }
    ? string
    : number;

/**
 * The id of a record in another container. Give the container's name instead of the container
 * where importing it would make a circle: a parent, the container itself, two that refer to each other.
 */
export function reference<const T extends Target, const O extends ReferenceOptions = object>(
  target: T,
  options?: Exactly<O, ReferenceOptions>,
): Declared<KeyOf<T, O>, 'reference', O> & { readonly target: T } {
  const key = typeof target === 'object' ? target.id.kind : 'integer';
  return { kind: 'reference', target, key, ...options } as Declared<KeyOf<T, O>, 'reference', O> & {
    readonly target: T;
  };
}

const keyType = ({ key }: Field): FieldType<Id> => (key === 'text' ? textType : integerType);
const asId = (id: Id | null | Invalid): Id | null | Invalid =>
  id instanceof Invalid ? new Invalid(fieldMessages.notId()) : id;

export const referenceType: FieldType<Id> = {
  name: 'reference',
  parse: (input, field) => asId(keyType(field).parse(input, field)),
  column: ({ key = 'integer' }) => key,
  operators: ORDERING,
  size: ({ key }) => (key === 'text' ? { key } : {}),
  convert: (value, field) => asId(keyType(field).convert(value, field, false)),
  format: String,
  write: (value, field, style) => keyType(field).write(value, field, style),
  picked: true,
  schema: (field) => keyType(field).schema(field),
  sample: () => undefined,
  options: {},
};

/** The `key` of a reference to records with this id. */
export const keyFor = (id: Pick<Field, 'kind'>): NonNullable<Field['key']> =>
  id.kind === 'text' ? 'text' : 'integer';
