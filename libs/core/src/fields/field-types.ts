import type { Phrase } from '../language/phrase.js';
import { booleanType } from './boolean.js';
import { childrenType } from './children.js';
import { choiceType } from './choice.js';
import { dateType } from './date.js';
import { decimalType } from './decimal.js';
import { type Field, type FieldKind, type FieldType, type FormatContext, Invalid } from './field.js';
import { integerType } from './integer.js';
import { jsonType } from './json.js';
import { fieldMessages } from './messages.js';
import { referenceType } from './reference.js';
import { secretType } from './secret.js';
import { textType } from './text.js';
import { timestampType } from './timestamp.js';

export const FIELD_TYPES: Readonly<Record<FieldKind, FieldType>> = {
  text: textType,
  integer: integerType,
  decimal: decimalType,
  money: decimalType,
  boolean: booleanType,
  date: dateType,
  timestamp: timestampType,
  choice: choiceType,
  reference: referenceType,
  json: jsonType,
  secret: secretType,
  children: childrenType,
};

/** The canonical JSON value for an input, `null` for an empty one, or `Invalid`. */
export function parseValue(field: Field, input: unknown): unknown {
  return input === null || input === undefined || input === ''
    ? null
    : FIELD_TYPES[field.kind].parse(input, field);
}

/** Why a result of `parseValue` cannot be stored in the field, if it cannot. */
export function checkValue(field: Field, value: unknown): Phrase | undefined {
  if (value instanceof Invalid) return value.reason;
  if (value === null || value === undefined) return field.required ? fieldMessages.required() : undefined;
  return FIELD_TYPES[field.kind].check?.(value, field);
}

/** A value as a person reads it in their locale. An empty one gives the empty string. */
export function formatValue(field: Field, value: unknown, context: FormatContext): string {
  return value === null || value === undefined ? '' : FIELD_TYPES[field.kind].format(value, field, context);
}

/** Whether two canonical values are the same. An absent value is an empty one. */
export function sameValue(a: unknown, b: unknown): boolean {
  if ((a ?? null) === (b ?? null)) return true;
  if (typeof a !== 'object' || typeof b !== 'object' || !a || !b) return false;
  const entries = Object.entries(a);
  return (
    entries.length === Object.keys(b).length &&
    entries.every(([key, value]) => key in b && sameValue(value, b[key as keyof object]))
  );
}

export const isDecimal = (field: Field): boolean => field.kind === 'decimal' || field.kind === 'money';
export const isNumeric = (field: Field): boolean => field.kind === 'integer' || isDecimal(field);
export const isDerived = (field: Field): boolean => field.inputs !== undefined || field.sumOf !== undefined;
