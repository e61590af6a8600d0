import { type FieldModel, isDated, isFlag, isObject, typeOf, type Values } from '#core';

/** The server's operators, and three that the editor offers as one choice each. */
export type Test =
  | 'eq'
  | 'ne'
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | 'in'
  | 'notIn'
  | 'contains'
  | 'notContains'
  | 'startsWith'
  | 'within'
  | 'between'
  | 'empty'
  | 'notEmpty';

export interface Clause {
  readonly path: string;
  readonly test: Test;
  /** A list for `in` and `notIn`, a pair for `between`, or `{user: attribute}`. */
  readonly operand?: unknown;
}

/** One chip: clauses of which any may hold, or a part of a filter that the editor keeps as it is. */
export type Term = { readonly anyOf: readonly Clause[] } | { readonly other: Values };

const TEXT: readonly Test[] = ['contains', 'eq', 'startsWith', 'ne', 'notContains'];
const NUMBER: readonly Test[] = ['eq', 'gte', 'lte', 'between', 'gt', 'lt', 'ne'];
const DATE: readonly Test[] = ['within', 'between', 'eq', 'gte', 'lte', 'gt', 'lt'];
const LIST: readonly Test[] = ['in', 'notIn'];
const KNOWN: readonly string[] = [...TEXT, ...NUMBER, ...DATE, ...LIST].filter((test) => test !== 'between');

function comparisonsFor(field: FieldModel): readonly Test[] {
  const { picked, searchable, operators } = typeOf(field);
  if (isFlag(field)) return ['eq'];
  if (picked) return LIST;
  if (isDated(field)) return DATE;
  if (searchable) return TEXT;
  if (operators.includes('lt')) return NUMBER;
  return operators.includes('eq') ? ['eq', 'ne'] : [];
}

/** The tests that fit a field, the likeliest first. */
export function testsFor(field: FieldModel): Test[] {
  const blanks: Test[] = field.required || field.name === 'id' ? [] : ['empty', 'notEmpty'];
  const comparisons = comparisonsFor(field);
  return comparisons.length ? [...comparisons, ...blanks] : [];
}

export const attributeOf = (operand: unknown): string | undefined =>
  isObject(operand) && typeof operand.user === 'string' ? operand.user : undefined;

/** What follows a field in a filter that asks for this value. A value that is an object or a list would be taken for operators or for a choice of values. */
export const equalTo = (value: unknown): unknown =>
  typeof value === 'object' && value !== null && attributeOf(value) === undefined ? { eq: value } : value;

function clausesOf(path: string, value: unknown): Clause[] | undefined {
  if (Array.isArray(value)) return [{ path, test: 'in', operand: value }];
  const tests = isObject(value) && attributeOf(value) === undefined ? value : { eq: value };
  const { gte, lte, ...rest } = tests;
  const isRange = [gte, lte].every((bound) => bound !== undefined && attributeOf(bound) === undefined);
  if (!Object.keys(tests).every((test) => KNOWN.includes(test))) return undefined;
  const clauses = Object.entries(isRange ? rest : tests).map(([test, operand]): Clause => {
    if (operand === null && (test === 'eq' || test === 'ne'))
      return { path, test: test === 'eq' ? 'empty' : 'notEmpty' };
    return { path, test: test as Test, operand };
  });
  return isRange ? [{ path, test: 'between', operand: [gte, lte] }, ...clauses] : clauses;
}

/** Splits a filter into terms that all must hold. Nothing is dropped, so that editing one chip never widens a row rule. */
export function termsOf(filter: Readonly<Values>): Term[] {
  return Object.entries(filter).flatMap(([key, value]): Term[] => {
    const other = [{ other: { [key]: value } }];
    if (key === 'q' || key === 'not') return other;
    if (key !== 'and' && key !== 'or')
      return clausesOf(key, value)?.map((clause) => ({ anyOf: [clause] })) ?? other;
    if (!Array.isArray(value) || !value.every(isObject)) return other;
    if (key === 'and') return value.flatMap(termsOf);
    const parts = value
      .map(termsOf)
      .map(([only, second]) => (only && !second && 'anyOf' in only ? only.anyOf : []));
    return parts.length && parts.every((part) => part.length) ? [{ anyOf: parts.flat() }] : other;
  });
}

function clauseFilter({ path, test, operand }: Clause): Values {
  if (test === 'empty') return { [path]: null };
  if (test === 'notEmpty') return { [path]: { ne: null } };
  if (test === 'eq') return { [path]: equalTo(operand) };
  if (test === 'in') return { [path]: operand };
  if (test !== 'between') return { [path]: { [test]: operand } };
  const [gte, lte] = operand as unknown[];
  return { [path]: { ...(gte != null && { gte }), ...(lte != null && { lte }) } };
}

/** One filter that holds where all of these do: flat while their keys differ. */
export function combineFilters(...filters: readonly (Readonly<Values> | undefined)[]): Values {
  const parts = filters.filter((part): part is Values => Object.keys(part ?? {}).length > 0);
  const keys = parts.flatMap(Object.keys);
  return new Set(keys).size === keys.length
    ? Object.fromEntries(parts.flatMap(Object.entries))
    : { and: parts };
}

export function filterOf(terms: readonly Term[]): Values {
  return combineFilters(
    ...terms.map((term) => {
      if ('other' in term) return term.other;
      const parts = term.anyOf.map(clauseFilter);
      return parts.length === 1 ? parts[0] : { or: parts };
    }),
  );
}
