import type { AnyRecord, DataContainer } from '#core';
import type { RowHandlers, WorkspaceContext } from './define-workspace.js';

/** Runs the application's handler of a row if it has one, and otherwise the standard. What either throws is shown. */
export async function runHandler(
  handler: RowHandlers<DataContainer, AnyRecord>['select'],
  row: AnyRecord,
  context: WorkspaceContext,
  standard: () => unknown,
): Promise<void> {
  try {
    await (handler ? handler(row, { ...context, proceed: async () => standard() }) : standard());
  } catch (error) {
    context.notify.error(error);
  }
}
