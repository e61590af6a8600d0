import { fieldNameProblem } from '#core';
import { BadInput } from '../bad-input.js';
import { type Kind, OPTIONS, parseOption } from './field-options.js';
import { camelCase, checkName } from './names.js';

/** A field that is still to be written. */
export interface FieldPlan {
  readonly kind: Kind;
  /** A reference's container, or the `children.field` of a sum. */
  readonly target?: string;
  readonly values?: readonly string[];
  readonly formula?: { readonly operator: string; readonly inputs: readonly string[] };
  readonly options: Readonly<Record<string, unknown>>;
}
export type FieldPlans = Readonly<Record<string, FieldPlan>>;

/** The types that are followed by something, each with an example. */
const ARGUMENTS: Partial<Record<Kind, string>> = {
  choice: 'draft/sent',
  reference: 'customers',
  sum: 'lines.amount',
};

function parseFormula(field: string, text: string): FieldPlan['formula'] {
  const [, operator] = /^\w+([*+-])\w+(?:\1\w+)*$/.exec(text) ?? [];
  if (operator) return { operator, inputs: text.split(operator) };
  throw new BadInput(`${field}: a formula joins fields with one of * + -, as in computed=quantity*price.`);
}

function parseField(name: string, type: string, parts: string[]): FieldPlan {
  if (!Object.hasOwn(OPTIONS, type)) {
    const problem = type ? `there is no type "${type}"` : `it needs a type, as in ${name}:text`;
    const hint = type === 'children' ? ' Children come from "kontor:workspace --children-of".' : '';
    throw new BadInput(`${name}: ${problem}. The types are: ${Object.keys(OPTIONS).join(', ')}.${hint}`);
  }
  const kind = type as Kind;
  const example = ARGUMENTS[kind];
  const argument = example && parts.shift();
  if (example && (!argument || OPTIONS[kind].includes(argument) || argument.includes('=')))
    throw new BadInput(`${name}: write it as ${name}:${kind}:${example}.`);
  const { computed, ...options } = Object.fromEntries(parts.map((part) => parseOption(name, kind, part)));
  if (kind === 'choice')
    return { kind, values: [...new Set(argument?.split(/[/|]/).filter(Boolean))], options };
  const formula = computed === undefined ? undefined : parseFormula(name, String(computed));
  return { kind, target: argument && camelCase(argument), formula, options };
}

/** Reads `title:text:required,amount:money`. `id` is allowed where `taken` lacks it. */
export function parseFields(text: string, taken: readonly string[]): FieldPlans {
  const fields: Record<string, FieldPlan> = {};
  for (const field of text.split(',').filter((part) => part.trim())) {
    // The colons of a time of day do not separate.
    const [given = '', type = '', ...parts] = field.trim().split(/(?<!\d):|:(?!\d\d)/);
    const name = camelCase(given);
    const others = [...taken, ...Object.keys(fields)];
    if (name !== 'id' || others.includes('id')) checkName('a field', name, fieldNameProblem(name, others));
    fields[name] = parseField(name, type, parts);
  }
  if (!Object.keys(fields).length) throw new BadInput('Name at least one field, as in title:text:required.');
  return fields;
}
