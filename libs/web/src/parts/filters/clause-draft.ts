import { type FieldModel, Invalid, isPeriod, parseValue, type Phrase } from '#core';
import { attributeOf, type Clause, type Test, testsFor } from './terms.js';

export const isListTest = (test: Test): boolean => test === 'in' || test === 'notIn';
export const takesOperand = (test: Test): boolean => test !== 'empty' && test !== 'notEmpty';

/** A field as its operand is typed: without the limits of a stored value, and a timestamp by its day. */
export const operandField = ({
  name,
  label,
  kind,
  scale,
  precision,
  percent,
  choices,
  related,
  key,
  orderBy,
}: FieldModel): FieldModel => ({
  name,
  label,
  scale,
  precision,
  percent,
  choices,
  related,
  key,
  orderBy,
  kind: kind === 'timestamp' ? 'date' : kind,
});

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
    one: field.kind === 'boolean' ? true : null,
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
export function problemOf({ test, operand }: Clause, field: FieldModel): Phrase | boolean {
  if (!takesOperand(test)) return false;
  if (test === 'within') return !isPeriod(operand);
  const attribute = attributeOf(operand);
  if (attribute !== undefined) return !attribute;
  const values = [operand].flat().map((value) => parseValue(operandField(field), value));
  return values.find((value) => value instanceof Invalid)?.reason ?? values.every((value) => value === null);
}
