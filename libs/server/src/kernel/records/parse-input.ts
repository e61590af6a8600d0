import { type FieldModel, LIMITS, malformed, parseValue, pastLimit, unknownField, type Values } from '#core';
import { recordMessages } from '../errors/refusals.js';

export interface InputRules {
  /** Whether a field, named as grants name it, exists for the sender. */
  readonly exists: (path: string) => boolean;
  /** Whether an empty value for it is to be passed over, as an import does for a hidden cell. */
  readonly ignoresBlank?: (path: string) => boolean;
  /** Collects the fields that were sent. */
  readonly sent?: Set<string>;
}

/** Turns what was sent into canonical values, with `Invalid` for a wrong one. An unknown field is refused with 400. */
export function parseInput(
  fields: ReadonlyMap<string, FieldModel>,
  input: Readonly<Values>,
  rules: InputRules,
  parent?: FieldModel,
): Values {
  const values: Values = {};
  for (const name of Object.keys(input)) {
    const value = input[name];
    if (name.startsWith('_') || name === 'version' || value === undefined) continue;
    const field = fields.get(name);
    const path = parent ? `${parent.name}.${name}` : name;
    if (field && name !== 'id' && name !== parent?.via) {
      if ((value === null || value === '') && rules.ignoresBlank?.(path)) continue;
      if (!rules.exists(path)) throw unknownField(path);
      rules.sent?.add(path);
    }
    if (!field) throw unknownField(path);
    values[name] = field.kind === 'children' ? parseLines(field, value, rules) : parseValue(field, value);
  }
  return values;
}

function parseLines(field: FieldModel, value: unknown, rules: InputRules): unknown {
  const lines = parseValue(field, value) ?? [];
  if (!Array.isArray(lines) || !field.related) return lines;
  if (lines.length > LIMITS.children)
    throw pastLimit(recordMessages.tooManyChildren({ max: LIMITS.children }));
  const { fields } = field.related;
  return lines.map((line: Values) => parseInput(fields, line, rules, field));
}

export function parseVersion(version: unknown): number | undefined {
  if (version === undefined || version === null) return undefined;
  if (!Number.isSafeInteger(version) || (version as number) < 1) throw malformed(recordMessages.badVersion());
  return version as number;
}
