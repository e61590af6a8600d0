import { humanize, type Phrase, sayIn } from '../language/phrase.js';
import {
  type Declared,
  type Exactly,
  type FieldOptions,
  type FieldType,
  Invalid,
  EQUALITY,
} from './field.js';
import { fieldMessages } from './messages.js';

/** One of a fixed set of values, given as a list or with a label for each. */
export function choice<const V extends string, const O extends FieldOptions<NoInfer<V>> = object>(
  values: readonly V[] | Readonly<Record<V, Phrase>>,
  options?: Exactly<O, FieldOptions>,
): Declared<V, 'choice', O> {
  const choices = Array.isArray(values)
    ? Object.fromEntries(values.map((value: string) => [value, humanize(value)]))
    : values;
  return { kind: 'choice', choices, ...options } as Declared<V, 'choice', O>;
}

export const choiceType: FieldType<string> = {
  operators: [...EQUALITY, 'contains', 'notContains', 'startsWith'],
  parse: (input, { choices = {} }) =>
    typeof input === 'string' && Object.hasOwn(choices, input)
      ? input
      : new Invalid(fieldMessages.notChoice({ choices: Object.keys(choices).join(', ') })),
  format: (value, { choices }, context) => sayIn(context, choices?.[value] ?? value),
  verify: ({ choices = {} }) =>
    Object.keys(choices).length ? undefined : 'a choice needs at least one value',
};
