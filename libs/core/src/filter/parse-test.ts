import type { FieldModel } from '../container/model.js';
import type { Operator, Span } from '../fields/field-type.js';
import { Invalid } from '../fields/field.js';
import { isDated, parseValue, typeOf } from '../fields/field-types.js';
import { fieldMessages } from '../fields/messages.js';
import { parseText } from '../fields/text.js';
import { fold } from '../language/fold.js';
import type { Phrase } from '../language/phrase.js';
import { LIMITS } from '../limits.js';
import type { Refusal } from '../records/refusal.js';
import { allOf, ALWAYS, anyOf, type Comparison, type Condition, negate, NEVER } from './condition.js';
import { malformed, queryMessages } from './messages.js';

/** A period is turned into its bounds before it comes here. */
export type Test = Exclude<Operator, 'within'>;

interface Subject {
  /** The key as the caller wrote it. */
  readonly name: string;
  readonly field: FieldModel;
  readonly timeZone: string;
}

const badValue = (name: string, reason: Phrase): Refusal =>
  malformed(queryMessages.badValue({ name, reason }));

/** One operator on one field. The negative operators are negations, so they include empty values. */
export function parseTest(subject: Subject, operator: Test, operand: unknown): Condition {
  switch (operator) {
    case 'eq':
      return oneOf(subject, [operand]);
    case 'ne':
      return negate(oneOf(subject, [operand]));
    case 'in':
      return oneOf(subject, operand);
    case 'notIn':
      return negate(oneOf(subject, operand));
    case 'notContains':
      return negate(parseTest(subject, 'contains', operand));
    case 'contains':
    case 'startsWith':
      return matching(subject, operator, parseSearchText(subject.name, operand));
    default:
      return compare(subject, operator, operand);
  }
}

export function parseSearchText(name: string, operand: unknown): string {
  const text = parseText(typeof operand === 'number' ? String(operand) : operand);
  if (text instanceof Invalid) throw badValue(name, text.reason);
  if (text && text.length > LIMITS.searchLength)
    throw malformed(queryMessages.searchTooLong({ max: LIMITS.searchLength }));
  return fold(text ?? '');
}

function matching(subject: Subject, is: 'contains' | 'startsWith', text: string): Condition {
  const { field } = subject;
  if (!field.choices) return { is, field, text };
  return oneOf(
    subject,
    Object.keys(field.choices).filter((value) => fold(value)[is === 'contains' ? 'includes' : is](text)),
  );
}

function valueOf({ name, field }: Subject, operand: unknown): unknown {
  // An undefined value is a mistake in the caller's code. Dropping the condition would match every row.
  const value = operand === undefined ? new Invalid(fieldMessages.required()) : parseValue(field, operand);
  if (value instanceof Invalid) throw badValue(name, value.reason);
  return value;
}

const spanOf = ({ field, timeZone }: Subject, operand: unknown): Span | undefined =>
  typeOf(field).span?.(operand, field, timeZone);

function oneOf(subject: Subject, operands: unknown): Condition {
  const { name, field } = subject;
  if (!Array.isArray(operands)) throw badValue(name, queryMessages.needsList());
  if (operands.length > LIMITS.listValues)
    throw malformed(queryMessages.tooManyValues({ max: LIMITS.listValues }));
  const values: unknown[] = [];
  const others: Condition[] = [];
  for (const operand of new Set(operands)) {
    const span = spanOf(subject, operand);
    if (span && isDated(field)) {
      if (others.length >= LIMITS.listDays)
        throw malformed(queryMessages.tooManyValues({ max: LIMITS.listDays }));
      others.push(allOf([compare(subject, 'gte', operand), compare(subject, 'lte', operand)]));
      continue;
    }
    const value = valueOf(subject, operand);
    if (value === null) others.push({ is: 'empty', field });
    // 18.104 equals no value with two decimals, though it would be stored as one.
    else if (span?.first === span?.last) values.push(value);
  }
  return anyOf([values.length ? { is: 'in', field, values } : NEVER, ...others]);
}

function compare(subject: Subject, is: Comparison, operand: unknown): Condition {
  const { name, field } = subject;
  const span = spanOf(subject, operand);
  if (span) {
    const bound = is === 'lte' || is === 'gt' ? span.last : span.first;
    return bounded(field, is, parseValue(field, bound), span.isHigh);
  }
  const value = valueOf(subject, operand);
  if (value === null) throw badValue(name, fieldMessages.required());
  return { is, field, value };
}

/** A bound beyond all that the field can hold is met by every value or by none. */
function bounded(field: FieldModel, is: Comparison, value: unknown, isHigh: boolean): Condition {
  if (!(value instanceof Invalid)) return { is, field, value };
  return allOf([is.startsWith('l') === isHigh ? ALWAYS : NEVER, negate({ is: 'empty', field })]);
}
