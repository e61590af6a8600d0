import type { Model } from '#core';
import { StartupError } from '../../errors/startup-error.js';
import type { SchemaEditor } from '../schema/schema-editor.js';
import { joinSchemas, layoutsIn, type Schema } from '../schema/schema.js';
import { type Changes, compareSchemas } from '../steps/compare-tables.js';
import { compare } from '../steps/compare.js';
import { isScript, type Migration, type Script } from '../steps/migration.js';
import { postponeDrops } from '../steps/postpone-drops.js';
import { describeStep } from '../steps/required-steps.js';
import { carryAlong } from './carry-along.js';
import { changeContainers } from './change-containers.js';
import { changeTables } from './change-tables.js';
import { withContext } from './migration-context.js';

/** Where a migration runs, and what it tells the migrations around it. */
export interface Surroundings {
  readonly editor: SchemaEditor;
  /** Lends the code of the field types that values are converted to. */
  readonly model: Model;
  /** What the other tracks hold. */
  readonly others: Schema;
  /** The fields, as `container.field`, whose dependents are left to be computed. It is kept up to date. */
  readonly stale: Set<string>;
  changed(changes: Changes): Promise<void>;
}

async function changeSchema(
  { editor, model, others, stale }: Surroundings,
  previous: Schema,
  next: Omit<Migration, 'name'>,
): Promise<Changes> {
  const { steps } = next;
  const { tables } = compareSchemas(previous, next, steps);
  await changeTables(editor, tables, steps, () =>
    changeContainers(editor, model, previous.snapshot, next, stale),
  );
  // A path in a grant or a view may lead here from a container of another track.
  const all = compare(
    { ...others.snapshot, ...previous.snapshot },
    { ...others.snapshot, ...next.snapshot },
    steps,
  );
  await carryAlong(editor.database, model, all);
  return { containers: all, tables };
}

function failureOf({ steps }: Migration, step: Script, error: unknown): StartupError {
  const { name, message = String(error), stack = '' } = (error ?? {}) as Partial<Error>;
  // The message of a slip in the code says nothing without its place.
  const isSlip = name === 'TypeError' || name === 'ReferenceError';
  const place = (isSlip && /\n\s*(at .*)/.exec(stack)?.[1]) || '';
  const which = `Its step ${steps.indexOf(step) + 1} (${describeStep(step)})`;
  return new StartupError(`${which}: ${message} ${place}`.trimEnd(), { cause: error });
}

/** Takes the database from one schema to a migration's, and runs the migration's own steps on the way. */
export async function applyMigration(
  around: Surroundings,
  previous: Schema,
  migration: Migration,
): Promise<void> {
  const { editor, others } = around;
  const { dialect } = editor.database;
  const run = (scripts: readonly Script[], own: Schema): Promise<void> =>
    withContext(editor, layoutsIn(joinSchemas([others, own])), async (context, runText) => {
      for (const step of scripts) {
        try {
          if ('run' in step) await step.run(context);
          else await runText(typeof step.sql === 'string' ? step.sql : step.sql[dialect.name]);
        } catch (error) {
          throw failureOf(migration, step, error);
        }
      }
    });

  const scripts = migration.steps.filter(isScript);
  const late = scripts.filter(({ when }) => !when);
  await run(
    scripts.filter(({ when }) => when),
    previous,
  );
  if (!late.length) return around.changed(await changeSchema(around, previous, migration));
  const halfway = postponeDrops(compareSchemas(previous, migration, migration.steps), migration.steps);
  await around.changed(await changeSchema(around, previous, halfway));
  await run(late, halfway);
  await around.changed(await changeSchema(around, halfway, { ...migration, steps: [] }));
}
