import type { ContainerModel } from '../container/model.js';
import { today } from '../fields/defaults.js';
import type { Values } from '../fields/field.js';
import { isDated, typeOf } from '../fields/field-types.js';
import { isObject } from '../fields/json.js';
import { fieldMessages } from '../fields/messages.js';
import { LIMITS } from '../limits.js';
import { Refusal } from '../records/refusal.js';
import { allOf, ALWAYS, anyOf, type Condition, negate, NEVER } from './condition.js';
import { malformed, queryMessages } from './messages.js';
import { parseSearchText, parseTest, type Test } from './parse-test.js';
import { type Path, resolvePath, type Visibility } from './path.js';
import { isPeriod, PERIODS } from './periods.js';

export interface FilterContext {
  readonly canSee: Visibility;
  /** What `{"user": "employeeId"}` reads. */
  readonly user: Readonly<Values>;
  /** The zone in which a plain date bounds a timestamp. */
  readonly timeZone: string;
  /** Told of each attribute that the filter names and the user lacks, or holds with a value of another type. */
  readonly onMissingAttribute?: (name: string) => void;
}

/** An attribute may hold one value or several. */
const LIST_OPERATORS: Readonly<Record<string, Test>> = {
  eq: 'in',
  in: 'in',
  ne: 'notIn',
  notIn: 'notIn',
};

const attributeIn = (operand: unknown): string | undefined =>
  isObject(operand) && typeof operand.user === 'string' && Object.keys(operand).length === 1
    ? operand.user
    : undefined;

/** The operators and operands of one key: a bare value means `eq`, and a list `in`. */
function testsIn(value: unknown): [string, unknown][] {
  if (Array.isArray(value)) return [['in', value]];
  // An empty object is read as a value, and so refused: as no tests at all it would match every row.
  const tests = isObject(value) && attributeIn(value) === undefined ? Object.entries(value) : [];
  return tests.length ? tests : [['eq', value]];
}

/** Checks a filter from outside and turns it into a condition. A wrong one is refused with 400. */
export function parseFilter(container: ContainerModel, filter: unknown, context: FilterContext): Condition {
  let conditions = 0;
  const count = (): void => {
    if (++conditions > LIMITS.filterConditions)
      throw malformed(queryMessages.tooManyConditions({ max: LIMITS.filterConditions }));
  };

  function parseGroup(group: unknown, depth: number, negated: boolean): Condition {
    if (!isObject(group)) throw malformed(queryMessages.badFilter());
    if (depth > LIMITS.filterDepth) throw malformed(queryMessages.filterTooDeep({ max: LIMITS.filterDepth }));
    return allOf(Object.entries(group).map(([key, value]) => parseKey(key, value, depth, negated)));
  }

  function parseKey(key: string, value: unknown, depth: number, negated: boolean): Condition {
    if (key === 'not') return negate(parseGroup(value, depth + 1, !negated));
    if (key === 'and' || key === 'or') {
      if (!Array.isArray(value)) throw malformed(queryMessages.badFilter());
      return (key === 'and' ? allOf : anyOf)(value.map((part) => parseGroup(part, depth + 1, negated)));
    }
    if (key === 'q') {
      count();
      const text = parseSearchText(key, value ?? '').trim();
      return text ? { is: 'search', text } : ALWAYS;
    }
    const path = resolvePath(container, key, context.canSee);
    if (!path) return NEVER;
    return allOf(
      testsIn(value).map(([operator, operand]) => parseOperand(key, path, operator, operand, negated)),
    );
  }

  function parseOperand(
    name: string,
    { references, field }: Path,
    operator: string,
    operand: unknown,
    negated: boolean,
  ): Condition {
    if (operator === 'within' && isDated(field)) {
      if (!isPeriod(operand)) {
        const reason = fieldMessages.notChoice({ choices: Object.keys(PERIODS).join(', ') });
        throw malformed(queryMessages.badValue({ name, reason }));
      }
      const [first, last] = PERIODS[operand](today(context));
      const bound = (is: Test, day: string): Condition =>
        parseOperand(name, { references, field }, is, day, negated);
      return allOf([bound('gte', first), bound('lte', last)]);
    }
    count();
    if (!typeOf(field).operators.some((known) => known === operator)) {
      throw malformed(queryMessages.unknownOperator({ operator: operator.slice(0, 100), name }));
    }
    const parse = (given: Test, value: unknown): Condition =>
      references.reduceRight<Condition>(
        (part, reference) => ({ is: 'through', field: reference, part }),
        parseTest({ name, field, timeZone: context.timeZone }, given, value),
      );
    const attribute = attributeIn(operand);
    if (attribute === undefined) return parse(operator as Test, operand);

    const listOperator = LIST_OPERATORS[operator];
    const values = [Object.hasOwn(context.user, attribute) ? context.user[attribute] : null].flat();
    try {
      if (values.length && values.every((value) => (value ?? '') !== '')) {
        return listOperator ? parse(listOperator, values) : parse(operator as Test, context.user[attribute]);
      }
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
    }
    context.onMissingAttribute?.(attribute);
    // No row matches, also under `not`.
    return negated ? ALWAYS : NEVER;
  }

  return filter === undefined ? ALWAYS : parseGroup(filter, 1, false);
}
