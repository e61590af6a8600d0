import { BadInput } from '../bad-input.js';
import { Code } from '../source/literal.js';

const COMMON = ['required', 'unique', 'index', 'collapsed', 'readOnly', 'default', 'label'];
const DECIMAL = [...COMMON, 'min', 'max', 'scale', 'precision', 'percent', 'computed'];

/** The field types of the command line, each with the options that it takes. */
export const OPTIONS = {
  text: [...COMMON, 'min', 'max', 'multiline'],
  integer: [...COMMON, 'min', 'max'],
  decimal: DECIMAL,
  money: DECIMAL,
  boolean: COMMON,
  date: [...COMMON, 'min', 'max'],
  timestamp: COMMON,
  choice: COMMON,
  reference: COMMON.filter((option) => option !== 'default'),
  sum: ['index', 'collapsed', 'label'],
};
export type Kind = keyof typeof OPTIONS;

const FLAGS = ['required', 'unique', 'index', 'collapsed', 'readOnly', 'multiline', 'percent'];
const NUMBER = /^-?\d+(\.\d+)?$/;

// A value of the wrong type stays text, and the container's own checks refuse it.
function defaultOf(kind: Kind, value: string): unknown {
  if ((kind === 'date' && value === 'today') || (kind === 'timestamp' && value === 'now'))
    return new Code(value);
  if (kind === 'boolean' && ['true', 'false'].includes(value)) return value === 'true';
  return kind === 'integer' && NUMBER.test(value) ? Number(value) : value;
}

/** Reads `required` or `max=80`. */
export function parseOption(field: string, kind: Kind, option: string): [string, unknown] {
  const [, key = '', value] = /^([^=]*)(?:=(.*))?$/s.exec(option) ?? [];
  const refuse = (problem: string): never => {
    throw new BadInput(`${field}: ${problem}.`);
  };
  if (!OPTIONS[kind].includes(key))
    refuse(`${kind} has no option "${key}". It has: ${OPTIONS[kind].join(', ')}`);
  if (FLAGS.includes(key)) return value === undefined ? [key, true] : refuse(`${key} takes no value`);
  if (!value) return refuse(`${key} needs a value, as in ${key}=…`);
  if (key === 'default') return [key, defaultOf(kind, value)];
  if (key === 'label' || key === 'computed') return [key, value];
  if (kind === 'date')
    return /^\d{4}-\d\d-\d\d$/.test(value) ? [key, value] : refuse(`${key} must be a date`);
  return NUMBER.test(value) ? [key, Number(value)] : refuse(`${key} must be a number`);
}
