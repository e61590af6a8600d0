import { type Errors, type Id, Invalid, type Phrase, type Values } from '#core';
import { isFilled, type Row, textOf } from '../files/sheet.js';
import { cellAt } from '../files/table.js';
import { RowLink } from './file-records.js';
import { importMessages } from './messages.js';
import type { Plan } from './plan.js';
import { Unconfirmed } from './reference-reader.js';

/** The key under which a problem of the whole row is kept. No field has this name. */
export const WHOLE_ROW = '';

/** A row on its way into the database. */
export interface Entry {
  readonly row: Row;
  id: Id | undefined;
  readonly values: Values;
  readonly errors: Errors;
  /** Better wordings, by field, in case saving refuses a reference. */
  readonly reasons: Errors;
  /** Its references to other rows that are not yet resolved to ids. */
  links: (readonly [field: string, link: RowLink])[];
}

/** In a text file, a cell too many or too few means that values may have slipped into other columns. */
function shapeProblem({ table: { about, headers } }: Plan, { cells }: Row): Phrase | undefined {
  const { delimiter } = about;
  const width = headers.length;
  if (delimiter === undefined || cells.length === width) return undefined;
  if (cells.length < width) return importMessages.tooFewCells({ count: cells.length, width });
  return cells.slice(width).some(isFilled) ? importMessages.tooManyCells({ delimiter }) : undefined;
}

export function readEntry(plan: Plan, row: Row): Entry {
  const entry: Entry = { row, id: undefined, values: {}, errors: {}, reasons: {}, links: [] };
  const misshapen = shapeProblem(plan, row);
  if (misshapen) return { ...entry, errors: { [WHOLE_ROW]: misshapen } };
  for (const { index, field, reader } of plan.columns) {
    const { name } = field;
    let value = reader.read(cellAt(plan.table, row, index));
    if (value instanceof RowLink) entry.links.push([name, value]);
    else if (value instanceof Invalid) entry.errors[name] = value.reason;
    else if (value instanceof Unconfirmed) [entry.reasons[name], value] = [value.reason, value.id];
    // Saving refuses NaN in any field, and still reports what else is wrong with the row.
    if (name !== 'id') entry.values[name] = value instanceof Invalid ? NaN : value;
    else if (!entry.errors.id) entry.id = (value as Id | null) ?? undefined;
  }
  return entry;
}

/** A row's cells as they were understood. References stay as the file names them. */
export function understood(plan: Plan, row: Row): string[] {
  const cells = row.cells.map(textOf);
  for (const { index, field, reader } of plan.columns) {
    const value = field.related ? undefined : reader.read(cellAt(plan.table, row, index));
    if (typeof value !== 'object' && value !== undefined) cells[index] = String(value);
  }
  return cells;
}
