import { choiceType, type FieldKind, fieldNameProblem } from '#core';
import type { Application } from '../application/application.js';
import { BadInput } from '../bad-input.js';
import type { Import } from '../source/imports.js';
import { parseOption, SUM, syntaxOf } from './field-options.js';
import { type KnownType, typesIn } from './field-types.js';
import { camelCase, checkName } from './names.js';

/** A field that is still to be written. */
export interface FieldPlan {
  /** The kind that it is stored as, or `sum`. */
  readonly kind: FieldKind | 'sum';
  /** The function that makes it, where that is not `kontor/core`'s of that name. */
  readonly factory?: Import;
  /** A reference's container, or the `children.field` of a sum. */
  readonly target?: string;
  readonly values?: readonly string[];
  readonly formula?: { readonly operator: string; readonly inputs: readonly string[] };
  readonly options: Readonly<Record<string, unknown>>;
}
export type FieldPlans = Readonly<Record<string, FieldPlan>>;

/** The types that are followed by something, each with an example. */
const ARGUMENTS: Readonly<Record<string, string>> = {
  choice: 'draft/sent',
  reference: 'customers',
  sum: 'lines.amount',
};

function parseFormula(field: string, text: string): FieldPlan['formula'] {
  const [, operator] = /^\w+([*+-])\w+(?:\1\w+)*$/.exec(text) ?? [];
  if (operator) return { operator, inputs: text.split(operator) };
  throw new BadInput(`${field}: a formula joins fields with one of * + -, as in computed=quantity*price.`);
}

function parseField(
  types: ReadonlyMap<string, KnownType>,
  name: string,
  type: string,
  parts: string[],
): FieldPlan {
  const known = types.get(type);
  if (!known && type !== SUM.name) {
    const problem = type ? `there is no type "${type}"` : `it needs a type, as in ${name}:text`;
    const hint = type === 'children' ? ' Children come from "kontor:workspace --children-of".' : '';
    throw new BadInput(
      `${name}: ${problem}. The types are: ${[...types.keys(), SUM.name].join(', ')}.${hint}`,
    );
  }
  const syntax = known ? syntaxOf(known.field) : SUM;
  const kind = known?.field.kind ?? 'sum';
  const example = ARGUMENTS[type];
  const argument = example && parts.shift();
  if (example && (!argument || Object.hasOwn(syntax.options, argument) || argument.includes('=')))
    throw new BadInput(`${name}: write it as ${name}:${type}:${example}.`);
  const { computed, ...options } = Object.fromEntries(parts.map((part) => parseOption(name, syntax, part)));
  if (type === choiceType.name)
    return { kind, values: [...new Set(argument?.split(/[/|]/).filter(Boolean))], options };
  const formula = computed === undefined ? undefined : parseFormula(name, String(computed));
  return { kind, factory: known?.factory, target: argument && camelCase(argument), formula, options };
}

/** Reads `title:text:required,amount:money`. `id` is allowed where `taken` lacks it. */
export function parseFields(application: Application, text: string, taken: readonly string[]): FieldPlans {
  const types = typesIn(application);
  const fields: Record<string, FieldPlan> = {};
  for (const field of text.split(',').filter((part) => part.trim())) {
    // The colons of a time of day and of an address do not separate.
    const [given = '', type = '', ...parts] = field.trim().split(/(?<!\d):(?!\/\/)|:(?!\d\d|\/\/)/);
    const name = camelCase(given);
    const others = [...taken, ...Object.keys(fields)];
    if (name !== 'id' || others.includes('id')) checkName('a field', name, fieldNameProblem(name, others));
    fields[name] = parseField(types, name, type, parts);
  }
  if (!Object.keys(fields).length) throw new BadInput('Name at least one field, as in title:text:required.');
  return fields;
}
