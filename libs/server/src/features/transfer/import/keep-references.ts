import type { AnyRecord } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { textOf } from '../files/sheet.js';
import { cellAt } from '../files/table.js';
import { recordsWith } from './column-reader.js';
import type { Entry } from './entry.js';
import type { Plan } from './plan.js';

/** A label that fits several records is no error where the row's reference has that label already, as after an export. */
export async function keepUnchangedReferences(
  operation: Operation,
  plan: Plan,
  entries: readonly Entry[],
): Promise<void> {
  const columns = plan.columns.filter(({ field }) => field.related);
  const doubtful = entries.filter(
    ({ id, errors }) => id !== undefined && !errors.id && columns.some(({ field }) => errors[field.name]),
  );
  const byId = new Map(doubtful.map((entry) => [entry.id, entry]));
  for await (const records of recordsWith(operation, operation.container.id, [...byId.keys()])) {
    for (const record of records as AnyRecord[]) {
      const entry = byId.get(record.id);
      for (const { index, field } of columns) {
        if (!entry || record._labels?.[field.name] !== textOf(cellAt(plan.table, entry.row, index))) continue;
        Reflect.deleteProperty(entry.errors, field.name);
        entry.values[field.name] = undefined;
      }
    }
  }
}
