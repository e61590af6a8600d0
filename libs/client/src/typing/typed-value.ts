import {
  defineMessages,
  type Field,
  type FormatContext,
  Invalid,
  isObject,
  parseValue,
  readValue,
  typeOf,
  wallClock,
} from '#core';
import { readDate, readTimestamp } from './typed-date.js';
import { numberText, readNumber } from './typed-number.js';

const messages = defineMessages({
  notDate: {
    en: 'Must be a real date, such as {example}',
    de: 'Muss ein gültiges Datum sein, etwa {example}',
    ru: 'Должно быть существующей датой, например {example}',
  },
});

/** Text that is no value of its field. It stays in the form as typed, and cannot be saved. */
export interface Unread {
  readonly unread: string;
}

export const isUnread = (value: unknown): value is Unread =>
  isObject(value) && typeof value.unread === 'string' && Object.keys(value).length === 1;

const isQuantity = (field: Field): boolean => ['number', 'amount'].includes(typeOf(field).notation ?? '');

function readMoment(field: Field, text: string, context: FormatContext): unknown {
  const isDay = typeOf(field).notation === 'day';
  const iso = (isDay ? readDate : readTimestamp)(text, context);
  if (iso) return parseValue(field, iso);
  const example = typedText(field, isDay ? '2026-03-31' : '2026-03-31T12:00:00Z', context);
  return new Invalid(messages.notDate({ example }));
}

/** What a person typed or pasted in their locale, as the field's canonical value, `null` or `Invalid`. */
export function readTyped(field: Field, typed: string, context: FormatContext): unknown {
  const text = typed.trim();
  if (!text || !typeOf(field).notation) return readValue(field, typed, context);
  // No type takes NaN, so each gives its own reason.
  if (isQuantity(field)) return parseValue(field, readNumber(text, field, context.locale) ?? NaN);
  return readMoment(field, text, context);
}

/** Like `readTyped`, but text that cannot be read is kept as `Unread`. */
export function typedValue(field: Field, text: string, context: FormatContext): unknown {
  const value = readTyped(field, text, context);
  return value instanceof Invalid ? { unread: text } : value;
}

/** Some languages write a date with words, other digits or another calendar, and are given ISO to edit. */
function momentText(field: Field, iso: string, shown: string, context: FormatContext): string {
  const isDay = typeOf(field).notation === 'day';
  const read = isDay ? readDate : readTimestamp;
  const plain = isDay
    ? iso
    : wallClock(new Date(iso), context.timeZone ?? 'UTC')
        .slice(0, 16)
        .replace('T', ' ');
  return read(shown, context) === read(plain, context) ? shown : plain;
}

/** A value as text to edit. `readTyped` reads it back. */
export function typedText(field: Field, given: unknown, context: FormatContext): string {
  if (isUnread(given)) return given.unread;
  const value = parseValue(field, given);
  if (value === null || value instanceof Invalid) return String(given ?? '');
  if (isQuantity(field)) return numberText(given as string | number, field, context.locale);
  const type = typeOf(field);
  const shown = (type.edit ?? type.format)(value, field, context);
  return type.notation ? momentText(field, String(value), shown, context) : shown;
}
