import { isUnread } from '../typing/typed-value.js';
import { type FieldModel, type FormatContext, formatValue, Invalid, parseValue, type Values } from '#core';

/** A value as a person reads it. Text that is not yet a value is shown as it was typed. */
export function valueText(field: FieldModel, value: unknown, context: FormatContext): string {
  if (isUnread(value)) return value.unread;
  const parsed = parseValue(field, value);
  // An id is a name, not a quantity, so it is not grouped.
  if (field.name === 'id' || parsed instanceof Invalid) return String(value ?? '');
  return formatValue(field, parsed, context);
}

export const labelsOf = (record: Readonly<Values>): Record<string, string> =>
  (record._labels as Record<string, string> | undefined) ?? {};

/** One cell of a record as text: a reference gives its label, and a hidden cell nothing. */
export function cellText(field: FieldModel, record: Readonly<Values>, context: FormatContext): string {
  return (field.related && labelsOf(record)[field.name]) || valueText(field, record[field.name], context);
}
