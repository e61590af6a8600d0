import { type Field, Invalid, storedValue, translate } from '#core';

/** A canonical value, `null` or `Invalid` as the field's snapshot has it, which needs no code to be read. */
export const asStored = (field: Field, value: unknown): unknown =>
  field.fieldType && !(value instanceof Invalid) ? storedValue(field, value) : value;

/** `"abc" does not fit (Must be a whole number)` */
export const misfit = (value: unknown, { reason }: Invalid): string =>
  `${JSON.stringify(String(value).slice(0, 60))} does not fit (${translate(reason, 'en')})`;
