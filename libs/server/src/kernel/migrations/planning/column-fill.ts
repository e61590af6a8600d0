import { StartupError } from '../../errors/startup-error.js';
import { column } from '../../sql/column-types.js';
import { columnMisfit, convertColumn, fitColumn } from '../../sql/column-values.js';
import type { ColumnChange } from '../steps/compare-tables.js';
import type { Fill } from '../steps/migration.js';

/** The fill of a column's step, from text as a command line gives it or from a value. */
export function columnFillFor({ path, after }: ColumnChange, given: unknown): Fill | undefined {
  if (!after || given === undefined) return undefined;
  const value =
    typeof given === 'string' ? convertColumn(column.text(), after, given) : fitColumn(after, given);
  if (value === undefined) throw new StartupError(`The fill for ${path}: ${columnMisfit(after, given)}.`);
  // These two have no literal in a migration's file, and the step reads their text just as well.
  return ((typeof value === 'bigint' || ArrayBuffer.isView(value) ? given : value) ?? undefined) as
    Fill | undefined;
}
