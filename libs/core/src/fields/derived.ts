import type { DecimalOptions } from './decimal.js';
import type { Field } from './field.js';

/**
 * A field whose value follows from other fields of the record, by the formula of the same name
 * under `compute`. It is stored, so it filters, sorts and adds up like any other.
 */
export function computed<F extends Field, const I extends string>(
  field: F,
  inputs: readonly I[],
): F & { readonly inputs: readonly I[]; readonly readOnly: true } {
  return { ...field, inputs, readOnly: true };
}

/** How a sum is stored: always as a decimal string, as its type says, so a sum of integers has scale 0. */
export const sumLike = ({ kind, scale = 0 }: Field): Field => ({
  kind: kind === 'money' ? kind : 'decimal',
  scale,
  precision: 18,
});

export type SumField<C extends string, N extends string> = Field<string, 'money'> & {
  readonly sumOf: { readonly children: C; readonly field: N };
  readonly required: true;
  readonly readOnly: true;
};

/** The sum of one field over the record's children, with that field's type and scale. It is stored. */
export function sum<const C extends string, const N extends string>(
  children: C,
  field: N,
  options?: Pick<DecimalOptions, 'label' | 'help' | 'index' | 'collapsed' | 'aliases' | 'min' | 'max'>,
): SumField<C, N> {
  return { kind: 'money', sumOf: { children, field }, required: true, readOnly: true, ...options };
}
