import {
  type AnyRecord,
  type FieldModel,
  type FileFormat,
  formatValue,
  instantOf,
  isNumeric,
  type Language,
  translate,
  wallClock,
} from '#core';
import type { Cell } from '../files/sheet.js';

export interface CellStyle {
  readonly format: FileFormat;
  /** References, choices and yes or no as a person reads them. */
  readonly labels: boolean;
  readonly language: Language;
  readonly timeZone: string;
}

/** A spreadsheet knows no zones, so it gets the user's wall clock, except in the hour that the clock shows twice. */
function timestampCell(instant: string, timeZone: string): Cell {
  const local = wallClock(new Date(instant), timeZone) + instant.slice(19, 23);
  return /^(19[7-9]|[2-8])/.test(instant) && instantOf(local, timeZone) === instant
    ? { kind: 'date', text: local }
    : instant;
}

export function exportCell(record: AnyRecord, field: FieldModel, style: CellStyle): Cell {
  const value = record[field.name];
  if (value === null || value === undefined) return '';
  const { kind } = field;
  if (kind === 'json') return JSON.stringify(value);
  if (style.labels && (kind === 'choice' || kind === 'boolean'))
    return formatValue(field, value, {
      locale: style.language.code,
      say: (phrase) => translate(phrase, style.language),
    });
  const label = style.labels ? record._labels?.[field.name] : undefined;
  const text = String(value);
  // A label such as 4711 would come back as the id of another record.
  if (label && label !== text && (field.key === 'text' || !/^[\d\s.,]+$/.test(label))) return label;
  if (kind === 'boolean' || kind === 'date') return { kind, text };
  if (kind === 'timestamp' && style.format === 'xlsx') return timestampCell(text, style.timeZone);
  return isNumeric(field) || typeof value === 'number' ? { kind: 'number', text } : text;
}
