import { cellText, typedText, typedValue } from '#client';
import { type FieldModel, type FormatContext, isFlag, isNumeric, sameValue, type Values } from '#core';

export { cellText, labelsOf, valueText } from '#client';

export function alignOf(field: FieldModel): 'left' | 'right' | 'center' {
  if (isFlag(field)) return 'center';
  return isNumeric(field) ? 'right' : 'left';
}

/** A cell's text for the clipboard. What an application's own type shows may be nothing that it can read back. */
export function copiedText(field: FieldModel, record: Readonly<Values>, context: FormatContext): string {
  const shown = cellText(field, record, context);
  const value = record[field.name];
  const isReadable = !field.fieldType || sameValue(typedValue(field, shown, context), value);
  return isReadable ? shown : typedText(field, value, context);
}
