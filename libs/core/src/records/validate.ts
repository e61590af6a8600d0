import type { ContainerModel, FieldModel } from '../container/model.js';
import { exact } from '../fields/decimal.js';
import { copiedDefaultOf } from '../fields/defaults.js';
import { type DefaultContext, Invalid, type Values } from '../fields/field.js';
import { checkValue, isDecimal, isDerived, isNumeric, parseValue, sameValue } from '../fields/field-types.js';
import { fieldMessages } from '../fields/messages.js';
import type { Phrase } from '../language/phrase.js';

/** A message for each field at fault, by path: `freight`, `lines.1.quantity`. */
export type Errors = Record<string, Phrase>;

/** These would be taken for a route, or dropped from an address. Routes ignore case. */
const RESERVED_IDS = ['.', '..', 'bulk', 'export', 'import', 'summary'];

export const childrenIn = (record: Readonly<Values>, field: string): Values[] =>
  Array.isArray(record[field]) ? (record[field] as Values[]) : [];

/** The values that a new record starts with. Defaults copied from other records are not among them. */
export function defaultValues(fields: readonly FieldModel[], context: DefaultContext): Values {
  const values: Values = {};
  for (const field of fields) {
    if (field.default === undefined || copiedDefaultOf(field)) continue;
    const value = parseValue(
      field,
      typeof field.default === 'function' ? field.default(context) : field.default,
    );
    if (!(value instanceof Invalid)) values[field.name] = value;
  }
  return values;
}

const isUnusable = (field: FieldModel | undefined, value: unknown): boolean =>
  value instanceof Invalid || (field?.required === true && (value ?? null) === null);

/**
 * A copy of a record of parsed values with its computed and summed fields up to date, its children's too.
 * A formula is not run on a missing required input or an invalid one, so it can rely on their types.
 */
export function computeRecord(container: ContainerModel, record: Readonly<Values>): Values {
  const result = { ...record };
  for (const { name, related } of container.children) {
    if (Array.isArray(record[name]))
      result[name] = childrenIn(record, name).map((child) => computeRecord(related, child));
  }
  for (const field of container.stored) {
    if (!field.sumOf || !Array.isArray(result[field.sumOf.children])) continue;
    const { children, field: name } = field.sumOf;
    const terms = childrenIn(result, children)
      .map((child) => child[name])
      .filter((term) => !(term instanceof Invalid));
    result[field.name] = parseValue(
      field,
      terms.reduce(
        (total: ReturnType<typeof exact>, term) => total.plus(exact(term as string | null)),
        exact(0),
      ),
    );
  }
  for (const field of container.stored) {
    if (!field.inputs) continue;
    const inputs = field.inputs.map((name): [string, unknown] => [name, result[name] ?? null]);
    const usable = !inputs.some(([name, value]) => isUnusable(container.fields.get(name), value));
    const value = usable ? container.definition.compute?.[field.name]?.(Object.fromEntries(inputs)) : null;
    const isWhole = isNumeric(field) && !isDecimal(field);
    result[field.name] = parseValue(field, isWhole && value ? Number(value) : value);
  }
  return result;
}

function checkId(container: ContainerModel, id: unknown): Phrase | undefined {
  if (typeof id === 'string' && RESERVED_IDS.includes(id.toLowerCase()))
    return fieldMessages.reservedId({ id });
  return checkValue(container.id, id);
}

/** All that is wrong with a record of parsed and computed values, its children included. The browser and the server both run this. */
export function validateRecord(container: ContainerModel, record: Readonly<Values>): Errors {
  const errors: Errors = {};
  let typesHold = true;
  for (const field of container.fields.values()) {
    const value = record[field.name];
    // The parent fills in the link, and a derived value is missing only because an input is.
    if (field.name === container.owner?.field.via || (isDerived(field) && (value ?? null) === null)) continue;
    const problem = field === container.id ? checkId(container, value) : checkValue(field, value);
    if (problem) errors[field.name] = problem;
    if (isUnusable(field, value)) typesHold = false;
  }
  for (const { name, related } of container.children) {
    childrenIn(record, name).forEach((child, index) => {
      for (const [path, problem] of Object.entries(validateRecord(related, child))) {
        errors[`${name}.${index}.${path}`] = problem;
        typesHold = false;
      }
    });
  }
  for (const check of typesHold ? (container.definition.checks ?? []) : []) {
    for (const [name, problem] of Object.entries(check(record) || {})) if (problem) errors[name] ??= problem;
  }
  return errors;
}

/** A value that was wrong before and is untouched does not block other changes: it may be frozen, or hidden. */
export function withoutOldErrors(
  container: ContainerModel,
  record: Readonly<Values>,
  previous: Readonly<Values> | undefined,
  errors: Errors,
): Errors {
  if (!previous || !Object.keys(errors).length) return errors;
  const old = validateRecord(container, previous);
  return Object.fromEntries(
    Object.entries(errors).filter(([path]) => {
      const [name = '', index] = path.split('.');
      const partOf = (values: Readonly<Values>): unknown =>
        index ? childrenIn(values, name)[Number(index)] : values[name];
      return !(path in old && sameValue(partOf(record), partOf(previous)));
    }),
  );
}
