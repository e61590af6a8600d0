import {
  buildModel,
  convertValue,
  type DataContainer,
  defaultValues,
  type FieldModel,
  Invalid,
  type Model,
  sameValue,
} from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { compare } from '../steps/compare.js';
import { asStored, misfit } from '../steps/convert.js';
import type { Fill, Migration, Step } from '../steps/migration.js';
import { type RequiredStep, requiredSteps, verifySteps } from '../steps/required-steps.js';
import { snapshotOf } from '../schema/snapshot.js';

export interface PlanOptions {
  /** Old name to new: `{ clients: 'customers', 'orders.freight': 'shipping' }`. */
  readonly renames?: Readonly<Record<string, string>>;
  /** Values for existing records, as text or as JSON values: `{ 'orders.priority': 'normal' }`. */
  readonly fills?: Readonly<Record<string, unknown>>;
  /** Computed fields whose formula has changed: `['orderLines.amount']`. */
  readonly recompute?: readonly string[];
  readonly allowDataLoss?: boolean;
}

function renameSteps(renames: Readonly<Record<string, string>>, model: Model): Step[] {
  const real = Object.entries(renames).filter(
    ([from, to]) => from.split('.').at(-1) !== to.split('.').at(-1),
  );
  return real.map(([from, to]) => {
    const [container = '', field] = from.split('.');
    if (field === undefined) return { renameContainer: from, to };
    const owner = model.has(container) ? container : (renames[container] ?? container);
    return { renameField: `${owner}.${field}`, to: to.slice(to.indexOf('.') + 1) };
  });
}

function fillFor(field: FieldModel, path: string, given: unknown): Fill | undefined {
  // "Today" is no truth about old records, so a default that is worked out fills them only where something must.
  if (given === undefined && typeof field.default === 'function' && !field.required) return undefined;
  const value = convertValue(
    field,
    given ?? defaultValues([field], { timeZone: 'UTC', user: {} })[field.name],
  );
  if (value instanceof Invalid) throw new StartupError(`The fill for ${path}: ${misfit(given, value)}.`);
  // In its stored form a fill outlives the code of its type.
  const stored = asStored(field, value);
  const fill = sameValue(convertValue(field, stored), value) ? stored : value;
  return (fill ?? undefined) as Fill | undefined;
}

function complete({ step, field, loss, needsFill }: RequiredStep, model: Model, options: PlanOptions): Step {
  if (loss && !options.allowDataLoss) {
    const isDrop = 'dropField' in step || 'dropContainer' in step;
    const hint = isDrop ? ', or --rename=old:new if it has a new name' : '';
    throw new StartupError(`${loss}. Pass --allow-data-loss if that is meant${hint}.`);
  }
  const path = field?.path ?? '';
  const defined = model.get(path.split('.')[0] ?? '')?.fields.get(field?.name ?? '');
  const given = options.fills?.[path];
  const takesFill = needsFill || !field?.before || given !== undefined;
  const fill = defined && takesFill ? fillFor(defined, path, given) : undefined;
  if (needsFill && fill === undefined)
    throw new StartupError(
      `${path} is required, so existing records need a value. Give the field a default, or pass --fill=${path}:<value>.`,
    );
  return { ...step, ...(fill !== undefined && { fill }), ...(loss && { allowDataLoss: true }) };
}

/**
 * The steps and the snapshot that lead from the last migration to the definitions. There are no steps where
 * nothing differs. What cannot be planned is thrown as a `StartupError` or a `DefinitionError` of one line.
 */
export function planMigration(
  previous: readonly Migration[],
  containers: readonly DataContainer[],
  options: PlanOptions = {},
): Omit<Migration, 'name'> {
  const model = buildModel(containers);
  const snapshot = snapshotOf(model);
  const renames = renameSteps(options.renames ?? {}, model);
  const changes = compare(previous.at(-1)?.snapshot ?? {}, snapshot, renames);
  const required = requiredSteps(changes);
  const unused = Object.keys(options.fills ?? {}).find(
    (path) => !required.some(({ field }) => field?.path === path),
  );
  if (unused) throw new StartupError(`Cannot fill ${unused}: it is not a new or changed field.`);
  const steps = [
    ...required.map((step) => complete(step, model, options)),
    ...(options.recompute ?? []).map((recompute) => ({ recompute })),
  ];
  verifySteps(changes, [...renames, ...steps]);
  return { steps, snapshot };
}
