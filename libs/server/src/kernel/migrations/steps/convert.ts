import { type Field, Invalid, translate } from '#core';

/** A canonical value, `null` or `Invalid` as the field's snapshot has it, which needs no code to be read. */
export function asStored(field: Field, value: unknown): unknown {
  const encode = field.fieldType?.encode;
  return encode && value !== null && !(value instanceof Invalid) ? encode(value, field) : value;
}

/** `"abc" does not fit (Must be a whole number)` */
export const misfit = (value: unknown, { reason }: Invalid): string =>
  `${JSON.stringify(String(value).slice(0, 60))} does not fit (${translate(reason, 'en')})`;
