import {
  defineMessages,
  type Field,
  fieldMessages,
  fold,
  type FormatContext,
  formatValue,
  Invalid,
  isNumeric,
  isObject,
  parseValue,
  type Phrase,
  wordingsOf,
} from '#core';
import { readDate, readTimestamp } from './typed-date.js';
import { numberText, readNumber } from './typed-number.js';

const messages = defineMessages({
  notDate: {
    en: 'Must be a real date, such as {example}',
    de: 'Muss ein gültiges Datum sein, etwa {example}',
    ru: 'Должно быть существующей датой, например {example}',
  },
  notJson: { en: 'Must be valid JSON', de: 'Muss gültiges JSON sein', ru: 'Должно быть корректным JSON' },
});

/** Text that is no value of its field. It stays in the form as typed, and cannot be saved. */
export interface Unread {
  readonly unread: string;
}

export const isUnread = (value: unknown): value is Unread =>
  isObject(value) && typeof value.unread === 'string' && Object.keys(value).length === 1;

const isCalled = (label: Phrase, text: string, { say }: FormatContext): boolean =>
  wordingsOf(label, say).some((wording) => fold(wording) === fold(text));

function readBoolean(text: string, context: FormatContext): boolean | undefined {
  if (isCalled(fieldMessages.yes(), text, context) || /^(true|wahr|истина|[1xyj✓д])$/i.test(text))
    return true;
  return isCalled(fieldMessages.no(), text, context) || /^(false|falsch|ложь|[0nн])$/i.test(text)
    ? false
    : undefined;
}

function readJson(field: Field, text: string): unknown {
  try {
    return parseValue(field, JSON.parse(text));
  } catch {
    return new Invalid(messages.notJson());
  }
}

/** What a person typed or pasted in their locale, as the field's canonical value, `null` or `Invalid`. */
export function readTyped(field: Field, typed: string, context: FormatContext): unknown {
  if (field.kind === 'text' || field.kind === 'secret') return parseValue(field, typed);
  const text = typed.trim();
  if (!text) return null;
  switch (field.kind) {
    case 'integer':
    case 'decimal':
    case 'money':
      return parseValue(field, readNumber(text, field, context.locale) ?? NaN);
    case 'date':
    case 'timestamp': {
      const isDay = field.kind === 'date';
      const value = (isDay ? readDate : readTimestamp)(text, context);
      if (value) return parseValue(field, value);
      const example = formatValue(field, isDay ? '2026-03-31' : '2026-03-31T12:00:00Z', context);
      return new Invalid(messages.notDate({ example }));
    }
    case 'boolean':
      return parseValue(field, readBoolean(text, context) ?? text);
    case 'choice': {
      const named = Object.entries(field.choices ?? {}).find(([, label]) => isCalled(label, text, context));
      return parseValue(field, named?.[0] ?? text);
    }
    case 'json':
      return readJson(field, text);
    default:
      return parseValue(field, text);
  }
}

/** Like `readTyped`, but text that cannot be read is kept as `Unread`. */
export function typedValue(field: Field, text: string, context: FormatContext): unknown {
  const value = readTyped(field, text, context);
  return value instanceof Invalid ? { unread: text } : value;
}

/** A value as text to edit. `readTyped` reads it back. */
export function typedText(field: Field, value: unknown, context: FormatContext): string {
  if (value === null || value === undefined) return '';
  if (isUnread(value)) return value.unread;
  if (field.kind === 'json') return JSON.stringify(value, null, 2);
  if (field.kind === 'secret' || parseValue(field, value) instanceof Invalid) return String(value);
  return isNumeric(field)
    ? numberText(value as string | number, field, context.locale)
    : formatValue(field, value, context);
}
