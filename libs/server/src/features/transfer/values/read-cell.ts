import { type FieldModel, Invalid, parseValue, type Phrase, readValue, typeOf } from '#core';
import { type Cell, textOf } from '../files/sheet.js';
import type { Convention } from './convention.js';
import { valueMessages } from './messages.js';

/** Whose file it is. */
export interface Importer {
  readonly timeZone: string;
  readonly say?: (phrase: Phrase) => string;
}

/** A value as it is quoted in a message. */
export const shortened = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

/** A cell as the canonical value of a field that is not a reference: `null` for a blank, or `Invalid`. */
export function readCell(
  cell: Cell,
  field: FieldModel,
  convention: Convention | undefined,
  importer: Importer,
): unknown {
  const text = textOf(cell);
  if (typeof cell === 'object' && cell.kind === 'error')
    return new Invalid(valueMessages.errorCell({ value: shortened(text) }));
  const { freeText, notation } = typeOf(field);
  if (freeText) return text || null;
  if (!text.trim()) return null;
  const plain = convention ? convention.read(cell) : text;
  if (plain instanceof Invalid) return plain;
  const isReadable = plain !== undefined && !(notation === 'amount' && text.includes('%'));
  // No field type takes NaN, so each gives its own reason.
  const value = isReadable ? readValue(field, plain, importer) : parseValue(field, NaN);
  return value instanceof Invalid
    ? new Invalid(valueMessages.unreadable({ problem: value.reason, value: shortened(text) }))
    : value;
}
