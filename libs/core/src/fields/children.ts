import type { FieldType } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid, type Values } from './field.js';
import { isObject } from './json.js';
import { fieldMessages } from './messages.js';

export interface ChildrenOptions extends Pick<FieldOptions, 'label' | 'help'> {
  /** The children's reference to this container; needed only when they have more than one. */
  readonly via?: string;
}

/** Records that belong to this one: they are read, saved, granted and deleted with it. */
export function children<const T extends { readonly name: string }, const O extends ChildrenOptions = object>(
  target: T,
  options?: Exactly<O, ChildrenOptions>,
): Declared<unknown, 'children', O> & { readonly target: T } {
  return { kind: 'children', target, ...options } as Declared<unknown, 'children', O> & {
    readonly target: T;
  };
}

export const childrenType: FieldType<Values[]> = {
  name: 'children',
  column: () => undefined,
  operators: [],
  parse: (input) =>
    Array.isArray(input) && input.every(isObject) ? input : new Invalid(fieldMessages.notRecords()),
  format: (value) => String(value.length),
  holds: () => true,
  convert: (value, field) => childrenType.parse(value, field),
  write: () => '',
  schema: () => ({ type: 'array' }),
  sample: () => undefined,
};
