import type { Phrase } from '../language/phrase.js';
import { booleanType } from './boolean.js';
import { childrenType } from './children.js';
import { choiceType } from './choice.js';
import { dateType } from './date.js';
import { decimalType, exact, moneyType } from './decimal.js';
import type { FieldType, FormatContext } from './field-type.js';
import { type Field, type FieldKind, Invalid } from './field.js';
import { integerType } from './integer.js';
import { jsonType } from './json.js';
import { fieldMessages } from './messages.js';
import { referenceType } from './reference.js';
import { secretType } from './secret.js';
import { textType } from './text.js';
import { timestampType } from './timestamp.js';

/** The types that are built on no other. */
export const BASE_TYPES: Readonly<Record<FieldKind, FieldType>> = {
  text: textType,
  integer: integerType,
  decimal: decimalType,
  money: moneyType,
  boolean: booleanType,
  date: dateType,
  timestamp: timestampType,
  choice: choiceType,
  reference: referenceType,
  json: jsonType,
  secret: secretType,
  children: childrenType,
};

/** A field carries its type, so there is no list of them that two applications could share. */
export const typeOf = (field: Field): FieldType =>
  (field.fieldType as FieldType | undefined) ?? BASE_TYPES[field.kind];

/** The canonical JSON value for an input, `null` for an empty one, or `Invalid`. */
export function parseValue(field: Field, input: unknown): unknown {
  return input === null || input === undefined || input === '' ? null : typeOf(field).parse(input, field);
}

/** Why a result of `parseValue` cannot be stored in the field, if it cannot. */
export function checkValue(field: Field, value: unknown): Phrase | undefined {
  if (value instanceof Invalid) return value.reason;
  if (value === null || value === undefined) return field.required ? fieldMessages.required() : undefined;
  return typeOf(field).check?.(value, field);
}

/** A value as a person reads it in their locale. An empty one gives the empty string. */
export function formatValue(field: Field, value: unknown, context: FormatContext): string {
  return value === null || value === undefined ? '' : typeOf(field).format(value, field, context);
}

/** A canonical value as one of its column's type, by which it sorts and adds up. */
export function storedValue(field: Field, value: unknown): unknown {
  const { encode } = typeOf(field);
  return encode && value !== null && value !== undefined ? encode(value, field) : value;
}

/** The total of some values, as a summary gives it. What is added up is what the type stores. */
export function addUp(field: Field, values: readonly unknown[]): unknown {
  const amounts = values.map((value) => exact(storedValue(field, value) as number | string | null));
  const total = amounts.reduce((sum, amount) => sum.plus(amount), exact(0));
  const { decode } = typeOf(field);
  const stored = isDecimal(field) ? total.toFixed(field.scale) : total.toNumber();
  return decode ? decode(stored, field) : stored;
}

/** A text that was typed or imported as a canonical value, `null` or `Invalid`. See `FieldType.notation`. */
export function readValue(field: Field, text: string, context: Partial<FormatContext>): unknown {
  const type = typeOf(field);
  const given = type.freeText ? text : text.trim();
  if (!given) return null;
  return type.read ? type.read(given, field, context) : type.parse(given, field);
}

/** A value of any type as a valid value of the field, or `Invalid`. With `lossy`, text is cut and a fraction rounded to fit. */
export function convertValue(field: Field, value: unknown, lossy = false): unknown {
  if (value === null || value === undefined) return null;
  const converted = typeOf(field).convert(value, field, lossy);
  const problem = checkValue({ ...field, required: false }, converted);
  return problem ? new Invalid(problem) : converted;
}

/** Addresses that open something, and can run nothing in the application's page. */
const SAFE_LINK = /^(https?:\/\/|mailto:|tel:|sms:|geo:)\P{Cc}+$/iu;

/** The address that a value leads to, if it has one that is safe to follow. */
export function linkOf(field: Field, value: unknown): string | undefined {
  const type = typeOf(field);
  if (!type.link) return undefined;
  // What is stored may be older than the type, and what a form holds may be half typed.
  const parsed = parseValue(field, value);
  const link = parsed === null || parsed instanceof Invalid ? undefined : type.link(parsed, field);
  return link !== undefined && SAFE_LINK.test(link) ? link : undefined;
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

export const hasColumn = (field: Field): boolean => typeOf(field).column(field) !== undefined;
/** Its column holds exact fractions. */
export const isDecimal = (field: Field): boolean => typeOf(field).column(field) === 'decimal';
/** It has a defined type whose JSON value is not what is stored. */
export const isEncoded = (field: Field): boolean => Boolean(field.fieldType && typeOf(field).encode);
export const isNumeric = (field: Field): boolean => typeOf(field).numeric === true;
/** It filters by period, and groups by year, quarter, month and day. */
export const isDated = (field: Field): boolean => typeOf(field).operators.includes('within');
/** It is on or off, and never looks empty. */
export const isFlag = (field: Field): boolean => typeOf(field).untouched !== undefined;
/** As a record's id, its value is given by the user and does not count up. */
export const isChosenId = (field: Field): boolean => typeOf(field).id === 'chosen';
export const isDerived = (field: Field): boolean => field.inputs !== undefined || field.sumOf !== undefined;
