import type { ImportOptions, ImportProgress } from '#core';
import type { Operation } from '../../../kernel/operation/operation.js';
import { openMappedTable } from './columns.js';
import { requireAction } from './permission.js';
import { type Plan, planImport } from './plan.js';
import { type Outcome, RowSaver } from './row-saver.js';

export interface ImportRun {
  readonly dryRun?: boolean;
  /** Aborting it undoes the import. */
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: ImportProgress) => void;
}

export interface ImportResult extends Outcome {
  readonly plan: Plan;
}

/** Thrown to undo the transaction while keeping what it found. */
class Undone extends Error {
  constructor(readonly outcome: Outcome) {
    super('The import was undone.');
  }
}

/** Imports a file, all or nothing: where the result has refused rows, nothing was saved. */
export async function importFile(
  operation: Operation,
  bytes: Buffer,
  options: ImportOptions,
  { dryRun, signal, onProgress }: ImportRun = {},
): Promise<ImportResult> {
  requireAction(operation, 'import');
  const tell = (progress: ImportProgress): void => {
    signal?.throwIfAborted();
    onProgress?.(progress);
  };
  const table = await openMappedTable(operation.container, bytes, options);
  const plan = await planImport(operation, table, options, (done) => tell({ phase: 'reading', done }));
  const saved = (done: number): void => tell({ phase: 'saving', done, total: plan.total });
  try {
    return await operation.database.transaction(async () => {
      const outcome = await new RowSaver(operation, plan, saved).run();
      if (dryRun || outcome.refused.size) throw new Undone(outcome);
      return { ...outcome, plan };
    });
  } catch (error) {
    if (error instanceof Undone) return { ...error.outcome, plan };
    throw error;
  }
}
