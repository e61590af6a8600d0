import { isUnread, readTyped } from '#client';
import {
  date,
  type FieldModel,
  type FormatContext,
  Invalid,
  isDated,
  isFlag,
  isPeriod,
  MATCHING,
  parseValue,
  type Phrase,
  text,
} from '#core';
import { attributeOf, type Clause, type Test, testsFor } from './terms.js';

export const isListTest = (test: Test): boolean => test === 'in' || test === 'notIn';
export const takesOperand = (test: Test): boolean => test !== 'empty' && test !== 'notEmpty';

/** The values that a clause names. One of them may be a list itself. */
export const operandsOf = ({ test, operand }: Clause): unknown[] =>
  isListTest(test) || test === 'between' ? [operand].flat() : [operand];

/** A field as its operand is typed: a part of a value is any text, and a moment goes by its day. */
export function operandField(field: FieldModel, test: Test): FieldModel {
  const { name, label } = field;
  if (MATCHING.some((known) => known === test)) return { ...text(), name, label };
  return isDated(field) ? { ...date(), name, label } : { ...field, required: false, multiline: false };
}

/** A clause with what its test starts from. A value stays while only the comparison changes. */
export function withTest(clause: Clause, test: Test, field: FieldModel): Clause {
  const shapeOf = (known: Test): string =>
    isListTest(known)
      ? 'list'
      : known === 'between' || known === 'within' || !takesOperand(known)
        ? known
        : 'one';
  if (shapeOf(test) === shapeOf(clause.test) && clause.operand !== undefined) return { ...clause, test };
  const start: Record<string, unknown> = {
    list: [],
    between: [null, null],
    within: 'thisMonth',
    one: isFlag(field) ? true : null,
  };
  return { path: clause.path, test, operand: start[shapeOf(test)] };
}

/** A clause in the tests that the editor offers for its field, or `undefined` if it cannot be put so. */
export function editableAs(clause: Clause, field: FieldModel | undefined): Clause[] | undefined {
  const { path, test, operand } = clause;
  const offered = field ? testsFor(field) : [];
  if (offered.includes(test)) return [clause];
  const asList = test === 'eq' ? 'in' : test === 'ne' ? 'notIn' : undefined;
  if (asList && offered.includes(asList))
    return [{ path, test: asList, operand: attributeOf(operand) === undefined ? [operand] : operand }];
  const values: unknown[] = test === 'in' && offered.includes('eq') && Array.isArray(operand) ? operand : [];
  return values.length && !values.includes(null)
    ? values.map((value) => ({ path, test: 'eq', operand: value }))
    : undefined;
}

/** What keeps a clause from being applied: a reason, or `true` where a value is missing. */
export function problemOf(clause: Clause, field: FieldModel, context: FormatContext): Phrase | boolean {
  const { test, operand } = clause;
  if (!takesOperand(test)) return false;
  if (test === 'within') return !isPeriod(operand);
  const attribute = attributeOf(operand);
  if (attribute !== undefined) return !attribute;
  const typedAs = operandField(field, test);
  const values = operandsOf(clause).map((value) =>
    isUnread(value) ? readTyped(typedAs, value.unread, context) : parseValue(typedAs, value),
  );
  return values.find((value) => value instanceof Invalid)?.reason ?? values.every((value) => value === null);
}
