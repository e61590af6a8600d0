import { fold } from '../language/fold.js';
import { humanize, type Phrase, sayIn, wordingsOf } from '../language/phrase.js';
import { EQUALITY, type FieldType, MATCHING } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { plainText } from './foreign.js';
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
  name: 'choice',
  canLabel: true,
  column: () => 'text',
  operators: [...EQUALITY, ...MATCHING],
  parse: (input, { choices = {} }) =>
    typeof input === 'string' && Object.hasOwn(choices, input)
      ? input
      : new Invalid(fieldMessages.notChoice({ choices: Object.keys(choices).join(', ') })),
  format: (value, { choices }, context) => sayIn(context, choices?.[value] ?? value),
  verify: ({ choices = {} }) =>
    Object.keys(choices).length ? undefined : 'a choice needs at least one value',
  holds: (before, { choices = {} }) =>
    before.choices !== undefined &&
    Object.keys(before.choices).every((value) => Object.hasOwn(choices, value)),
  convert: (value, field) => (value === '' ? null : choiceType.parse(plainText(value), field)),
  read(text, field, { locale, say }) {
    const { choices = {} } = field;
    // A file usually holds the values, while a person sees only the labels.
    const inFile = locale === undefined;
    if (inFile && Object.hasOwn(choices, text)) return text;
    const isMeant = (wording: string): boolean => fold(wording.trim()) === fold(text);
    const byValue = Object.keys(choices).filter(isMeant);
    const byLabel = Object.entries(choices)
      .filter(([, label]) => wordingsOf(label, say).some(isMeant))
      .map(([value]) => value);
    if (!inFile && byLabel[0] !== undefined) return byLabel[0];
    const [match, another] = byValue.length ? byValue : byLabel;
    return match && !another ? match : choiceType.parse(text, field);
  },
  write: (value, field, style) => (style.labels ? choiceType.format(value, field, style) : value),
  picked: true,
  values: ({ choices = {} }) => Object.keys(choices),
  schema: ({ choices = {}, required }) => ({
    type: 'string',
    enum: [...Object.keys(choices), ...(required ? [] : [null])],
  }),
  sample: (_serial, { choices = {} }) => Object.keys(choices)[0],
  options: {},
};
