import { type FieldModel, isNumeric } from '#core';

export { cellText, labelsOf, valueText } from '#client';

export function alignOf(field: FieldModel): 'left' | 'right' | 'center' {
  if (field.kind === 'boolean') return 'center';
  return isNumeric(field) ? 'right' : 'left';
}
