import {
  type Declared,
  type Exactly,
  type Field,
  type FieldOptions,
  type FieldType,
  type Id,
  Invalid,
  ORDERING,
} from './field.js';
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

export const referenceType: FieldType<Id> = {
  operators: ORDERING,
  parse(input, field) {
    const id = (field.key === 'text' ? textType : integerType).parse(input, field);
    return id instanceof Invalid ? new Invalid(fieldMessages.notId()) : id;
  },
  format: String,
};
