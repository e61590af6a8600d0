import { type Field, Invalid, money, type OptionSyntax, parseValue, readValue, typeOf } from '#core';
import { BadInput } from '../bad-input.js';
import { Code } from '../source/literal.js';

/** What the command line takes after a type's name. */
export interface Syntax {
  readonly name: string;
  /** A field of the type, which reads the options that are values. */
  readonly field: Field;
  readonly options: Readonly<Record<string, OptionSyntax>>;
}

const COMMON: Syntax['options'] = {
  required: 'flag',
  unique: 'flag',
  index: 'flag',
  collapsed: 'flag',
  readOnly: 'flag',
  default: 'value',
  label: 'word',
};
const NUMBER = /^-?\d+(\.\d+)?$/;

export const SUM: Syntax = {
  name: 'sum',
  field: money(),
  options: { index: 'flag', collapsed: 'flag', label: 'word' },
};

export function syntaxOf(field: Field): Syntax {
  const { name, options } = typeOf(field);
  const { default: _default, ...withoutDefault } = COMMON;
  return { name, field, options: { ...(field.kind === 'reference' ? withoutDefault : COMMON), ...options } };
}

// A value of the wrong type stays text, and the container's own checks refuse it.
function defaultOf(field: Field, text: string): unknown {
  if (text === typeOf(field).present) return new Code(text);
  const value = readValue(field, text, {});
  const isAsWritten = typeof value === 'string' && !field.fieldType;
  return value instanceof Invalid || isAsWritten ? text : value;
}

/** Reads `required` or `max=80`. */
export function parseOption(
  where: string,
  { name, field, options }: Syntax,
  option: string,
): [string, unknown] {
  const [, key = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(option) ?? [];
  const refuse = (problem: string): never => {
    throw new BadInput(`${where}: ${problem}.`);
  };
  if (!Object.hasOwn(options, key))
    refuse(`${name} has no option "${key}". It has: ${Object.keys(options).join(', ')}`);
  const syntax = options[key];
  if (syntax === 'flag') return value === undefined ? [key, true] : refuse(`${key} takes no value`);
  if (!value) return refuse(`${key} needs a value, as in ${key}=…`);
  if (key === 'default') return [key, defaultOf(field, value)];
  if (syntax === 'number')
    return NUMBER.test(value) ? [key, Number(value)] : refuse(`${key} must be a number`);
  const isValid = syntax === 'word' || !(parseValue(field, value) instanceof Invalid);
  return isValid ? [key, value] : refuse(`${key} must be a ${name}`);
}
