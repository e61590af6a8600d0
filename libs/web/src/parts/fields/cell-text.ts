import { type FieldModel, isFlag, isNumeric } from '#core';

export { cellText, labelsOf, valueText } from '#client';

export function alignOf(field: FieldModel): 'left' | 'right' | 'center' {
  if (isFlag(field)) return 'center';
  return isNumeric(field) ? 'right' : 'left';
}
