import {
  fieldMessages,
  type FieldModel,
  fold,
  instantOf,
  Invalid,
  isNumeric,
  parseValue,
  type Phrase,
  wordingsOf,
} from '#core';
import { type Cell, textOf } from '../files/sheet.js';
import type { Convention } from './convention.js';
import { valueMessages } from './messages.js';

const YES = /^(true|yes|wahr|ja|истина|да|on|[tyjxд✓✔]|-?1([.,]0+)?)$/;
const NO = /^(false|no|falsch|nein|ложь|нет|off|[fnн]|0([.,]0+)?)$/;

/** Whose file it is. */
export interface Importer {
  readonly timeZone: string;
  readonly say?: (phrase: Phrase) => string;
}

const isCalled = (phrase: Phrase, folded: string, { say }: Importer): boolean =>
  wordingsOf(phrase, say).some((wording) => fold(wording) === folded);

function readBoolean(text: string, importer: Importer): boolean | string {
  const folded = fold(text);
  if (YES.test(folded)) return true;
  if (NO.test(folded)) return false;
  if (isCalled(fieldMessages.yes(), folded, importer)) return true;
  return isCalled(fieldMessages.no(), folded, importer) ? false : text;
}

/** A value as it is quoted in a message. */
export const shortened = (text: string): string => (text.length > 40 ? `${text.slice(0, 40)}…` : text);

function readChoice(text: string, { choices = {} }: FieldModel, importer: Importer): string {
  if (Object.hasOwn(choices, text)) return text;
  const wanted = fold(text.trim());
  const entries = Object.entries(choices);
  const byValue = entries.filter(([value]) => fold(value) === wanted);
  const byLabel = entries.filter(([, label]) => isCalled(label, wanted, importer));
  const [match, another] = byValue.length ? byValue : byLabel;
  return match && !another ? match[0] : text;
}

function readJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return new Invalid(valueMessages.notJson());
  }
}

function fromIso(iso: string, field: FieldModel, timeZone: string): string {
  const hasZone = /T.*[Z+-]/.test(iso);
  // Which day an instant falls on depends on a zone that the file does not give.
  if (field.kind === 'date') return hasZone && !iso.includes('T00:00:00') ? iso : iso.slice(0, 10);
  const local = iso.includes('T') ? iso : `${iso}T00:00:00`;
  return hasZone || Number.isNaN(Date.parse(`${local}Z`)) ? iso : instantOf(local, timeZone);
}

function inputOf(
  cell: Cell,
  field: FieldModel,
  convention: Convention | undefined,
  importer: Importer,
): unknown {
  const text = textOf(cell).trim();
  if (field.kind === 'choice') return readChoice(textOf(cell), field, importer);
  if (field.kind === 'json') return readJson(text);
  if (field.kind === 'boolean') return readBoolean(text, importer);
  const numeric = isNumeric(field);
  const isTyped = typeof cell === 'object' && cell.kind === (numeric ? 'number' : 'date');
  const value = isTyped ? text : convention?.read(text);
  if (value instanceof Invalid) return value;
  // No field type takes NaN, so each gives its own reason.
  if (value === undefined || (field.kind === 'money' && text.includes('%'))) return NaN;
  if (!numeric) return fromIso(value, field, importer.timeZone);
  return field.kind === 'integer' ? value.replace(/\.0*$/, '') : value;
}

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
  if (field.kind === 'text' || field.kind === 'secret') return text || null;
  if (!text.trim()) return null;
  const input = inputOf(cell, field, convention, importer);
  if (input instanceof Invalid) return input;
  const value = parseValue(field, input);
  return value instanceof Invalid
    ? new Invalid(valueMessages.unreadable({ problem: value.reason, value: shortened(text) }))
    : value;
}
