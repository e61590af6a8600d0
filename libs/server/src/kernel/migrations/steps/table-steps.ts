import { traitsOf } from '../../sql/column-types.js';
import { narrowsColumn } from '../../sql/column-values.js';
import type { ColumnChange, TableChange } from './compare-tables.js';
import type { RequiredStep } from './required-steps.js';

function columnSteps(table: string, column: ColumnChange): RequiredStep[] {
  const { path, oldName, name, before, after } = column;
  if (!after) return [{ step: { dropColumn: path }, loss: `Dropping ${path} deletes its values` }];
  const fillsItself = after.nullable || after.default !== undefined || traitsOf(after).numbers;
  if (!before) return [{ step: { addColumn: path }, column, needsFill: !fillsItself }];
  const steps: RequiredStep[] = [];
  if (oldName !== name) steps.push({ step: { renameColumn: `${table}.${oldName}`, to: name } });
  if (column.changed) {
    const loss = narrowsColumn(before, after)
      ? `The change of ${path} may round or replace its values`
      : undefined;
    steps.push({ step: { changeColumn: path }, column, loss, needsFill: before.nullable && !fillsItself });
  }
  return steps;
}

/** The steps that account for every difference between plain tables. */
export function tableSteps(changes: readonly TableChange[]): RequiredStep[] {
  return changes.flatMap(({ oldName, name, before, after, columns, reindexed }): RequiredStep[] => {
    if (!before) return [{ step: { createTable: name } }];
    if (!after) return [{ step: { dropTable: name }, loss: `Dropping ${name} deletes its rows` }];
    return [
      ...(oldName === name ? [] : [{ step: { renameTable: oldName, to: name } }]),
      ...columns.flatMap((column) => columnSteps(name, column)),
      ...(reindexed ? [{ step: { changeIndexes: name } }] : []),
    ];
  });
}
