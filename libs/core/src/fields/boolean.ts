import { fold } from '../language/fold.js';
import { type Phrase, sayIn } from '../language/phrase.js';
import { numberIn } from './decimal.js';
import { EQUALITY, type FieldType } from './field-type.js';
import { type Declared, type Exactly, type FieldOptions, Invalid } from './field.js';
import { fieldMessages } from './messages.js';

/** Yes or no. */
export function boolean<const O extends FieldOptions<boolean> = object>(
  options?: Exactly<O, FieldOptions>,
): Declared<boolean, 'boolean', O> {
  return { kind: 'boolean', ...options } as Declared<boolean, 'boolean', O>;
}

/** As people and spreadsheets write it, folded. */
const YES = /^(true|yes|wahr|ja|истина|да|on|[tyjxд✓✔]|-?1([.,]0+)?)$/;
const NO = /^(false|no|falsch|nein|ложь|нет|off|[fnн]|0([.,]0+)?)$/;
/** As databases write it. */
const STORED_YES = /^(true|t|yes|y|1)$/i;
const STORED_NO = /^(false|f|no|n|0)$/i;

const wordFor = (value: boolean): Phrase => (value ? fieldMessages.yes() : fieldMessages.no());
const neither = (): Invalid => new Invalid(fieldMessages.notBoolean());

export const BOOLEAN_SCHEMA = { type: 'boolean' } as const;

export const booleanType: FieldType<boolean> = {
  name: 'boolean',
  parse: (input) => (typeof input === 'boolean' ? input : neither()),
  column: () => 'boolean',
  operators: EQUALITY,
  convert(value) {
    const word = numberIn(value);
    if (word === null) return null;
    return STORED_YES.test(word) || (STORED_NO.test(word) ? false : neither());
  },
  format: (value, _field, context) => sayIn(context, wordFor(value)),
  read(text, _field, { say }) {
    const word = fold(text);
    const means = (value: boolean): boolean =>
      (value ? YES : NO).test(word) || (say !== undefined && fold(say(wordFor(value))) === word);
    return means(true) || (means(false) ? false : neither());
  },
  write: (value, _field, style) =>
    style.labels ? sayIn(style, wordFor(value)) : { kind: 'flag', text: String(value) },
  picked: true,
  values: () => [true, false],
  untouched: false,
  schema: () => BOOLEAN_SCHEMA,
  sample: () => true,
  options: {},
};
