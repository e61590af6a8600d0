import {
  computeRecord,
  type ContainerModel,
  type FieldModel,
  Invalid,
  isDerived,
  type Model,
  translate,
  type Values,
} from '#core';
import type { Database } from '../../database/database.js';
import { StartupError } from '../../errors/startup-error.js';
import { identifier, sql } from '../../sql/sql.js';
import { rowOf, tableOf } from '../../sql/storage.js';
import { columnShapesOf } from '../schema/layout.js';
import { pagesOf, recordFrom, selectionOf, updateRows } from '../schema/rows.js';

function isStale(
  container: ContainerModel,
  field: FieldModel | undefined,
  stale: readonly string[],
): boolean {
  if (!field) return false;
  if (stale.includes(`${container.name}.${field.name}`)) return true;
  const children = container.fields.get(field.sumOf?.children ?? '');
  if (children?.related)
    return (
      isStale(container, children, stale) ||
      isStale(children.related, children.related.fields.get(field.sumOf?.field ?? ''), stale)
    );
  return field.inputs?.some((name) => isStale(container, container.fields.get(name), stale)) ?? false;
}

/** Gives each record its children, with no more than the fields that are summed. */
async function addTerms(
  database: Database,
  container: ContainerModel,
  records: readonly Values[],
): Promise<void> {
  const { dialect } = database;
  for (const { name, related, via } of container.children) {
    const fields = related.stored.filter(
      (field) =>
        field.name === via ||
        container.stored.some(({ sumOf }) => sumOf?.children === name && sumOf.field === field.name),
    );
    const lines = new Map<unknown, Values[]>(records.map((record) => [record.id, (record[name] = [])]));
    const rows = await database.query(
      sql`SELECT ${selectionOf(fields)} FROM ${identifier(tableOf(related))} WHERE ${dialect.isIn(identifier(via), [...lines.keys()])}`,
    );
    for (const row of rows) lines.get(row[via])?.push(recordFrom(dialect, fields, row));
  }
}

async function recomputeContainer(
  database: Database,
  container: ContainerModel,
  fields: readonly FieldModel[],
): Promise<void> {
  const { dialect } = database;
  const read = [container.id, ...container.stored];
  const columns = Object.assign({}, ...fields.map(columnShapesOf));
  // The children are summed as they are stored, not computed again.
  const parentOnly = { ...container, children: [] };
  for await (const page of pagesOf(database, tableOf(container), selectionOf(read))) {
    const records = page.map((row) => recordFrom(dialect, read, row));
    await addTerms(database, container, records);
    const rows = records.map((record) => {
      const computed = computeRecord(parentOnly, record);
      for (const { name } of fields) {
        const value = computed[name];
        if (value instanceof Invalid)
          throw new StartupError(
            `${container.name}.${name} of record ${record.id}: ${translate(value.reason, 'en')}.`,
          );
      }
      return [record.id, ...rowOf(dialect, fields, computed)];
    });
    await updateRows(database, tableOf(container), columns, rows);
  }
}

/** Fills the computed fields and sums that are among `stale` (`container.field`), or are made from one that is. */
export async function recompute(database: Database, model: Model, stale: readonly string[]): Promise<void> {
  const childrenFirst = [...model.values()].sort((a, b) => a.children.length - b.children.length);
  for (const container of childrenFirst) {
    const fields = container.stored.filter((field) => isDerived(field) && isStale(container, field, stale));
    if (fields.length) await recomputeContainer(database, container, fields);
  }
}
