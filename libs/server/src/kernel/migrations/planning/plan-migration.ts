import {
  convertValue,
  type DataContainer,
  defaultValues,
  type FieldModel,
  Invalid,
  type Model,
  sameValue,
} from '#core';
import { StartupError } from '../../errors/startup-error.js';
import { foreignKeysOf } from '../../sql/table-shape.js';
import { EMPTY_SCHEMA, layoutsIn, type Schema, tablesByName } from '../schema/schema.js';
import { compareSchemas } from '../steps/compare-tables.js';
import { asStored, misfit } from '../steps/convert.js';
import type { Fill, Migration, Step } from '../steps/migration.js';
import { describeStep, type RequiredStep, requiredSteps, verifySteps } from '../steps/required-steps.js';
import {
  APPLICATION,
  type Extras,
  isBuiltIn,
  modelOf,
  ownerOf,
  type Track,
  tracksOf,
} from '../tracks/tracks.js';
import { verifyTables } from '../tracks/verify-tracks.js';
import { columnFillFor } from './column-fill.js';

export interface PlanOptions extends Extras {
  /** The feature to plan for, in place of the application. */
  readonly feature?: string;
  /** Old name to new: `{ clients: 'customers', 'orders.freight': 'shipping' }`. */
  readonly renames?: Readonly<Record<string, string>>;
  /** Values for existing records, as text or as JSON values: `{ 'orders.priority': 'normal' }`. */
  readonly fills?: Readonly<Record<string, unknown>>;
  /** Computed fields whose formula has changed: `['orderLines.amount']`. */
  readonly recompute?: readonly string[];
  readonly allowDataLoss?: boolean;
}

function renameSteps(renames: Readonly<Record<string, string>>, before: Schema, after: Schema): Step[] {
  const real = Object.entries(renames).filter(
    ([from, to]) => from.split('.').at(-1) !== to.split('.').at(-1),
  );
  const isTable = (schema: Schema, name: string): boolean => Object.hasOwn(tablesByName(schema), name);
  return real.map(([from, to]) => {
    const [given = '', part] = from.split('.');
    if (part === undefined)
      return isTable(before, from) ? { renameTable: from, to } : { renameContainer: from, to };
    const owner =
      Object.hasOwn(after.snapshot, given) || isTable(after, given) ? given : (renames[given] ?? given);
    const path = `${owner}.${part}`;
    const name = to.slice(to.indexOf('.') + 1);
    return isTable(after, owner) ? { renameColumn: path, to: name } : { renameField: path, to: name };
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

function refuseLoss({ step, loss }: RequiredStep): void {
  if (!loss) return;
  const hint = describeStep(step).startsWith('drop') ? ', or --rename=old:new if it has a new name' : '';
  throw new StartupError(`${loss}. Pass --allow-data-loss if that is meant${hint}.`);
}

function complete(
  { step, field, column, loss, needsFill }: RequiredStep,
  model: Model,
  options: PlanOptions,
): Step {
  const path = (field ?? column)?.path ?? '';
  const defined = model.get(path.split('.')[0] ?? '')?.fields.get(field?.name ?? '');
  const given = options.fills?.[path];
  const takesFill = needsFill || !field?.before || given !== undefined;
  let fill = column && columnFillFor(column, given);
  if (defined && takesFill) fill = fillFor(defined, path, given);
  if (needsFill && fill === undefined)
    throw new StartupError(
      `${path} is required, so existing records need a value. Give the ${column ? 'column' : 'field'} a default, or pass --fill=${path}:<value>.`,
    );
  return { ...step, ...(fill !== undefined && { fill }), ...(loss && { allowDataLoss: true }) };
}

/** A feature that refers to the application's tables waits for them, so that a new database takes the way that the old one did. */
function afterOf(track: Track, application: Track): Pick<Migration, 'after'> {
  const theirs = layoutsIn(application).map(({ name }) => name);
  const refers = layoutsIn(track)
    .flatMap(foreignKeysOf)
    .some(({ table }) => theirs.includes(table));
  const last = application.migrations.at(-1);
  return track !== application && refers && last ? { after: { [APPLICATION]: last.name } } : {};
}

function trackNamed(tracks: readonly Track[], name: string): Track {
  const found = tracks.find((track) => track.name === name);
  if (found) return found;
  const features = tracks
    .map((track) => track.name)
    .filter((known) => known !== APPLICATION && !isBuiltIn(known));
  const known = features.length ? `There are: ${features.join(', ')}` : 'It lists none';
  throw new StartupError(`The application has no feature "${name}". ${known}.`);
}

/** Finds a flag that is about another track, where `--feature` was forgotten or is one too many. */
function verifyOwn(track: Track, tracks: readonly Track[], options: PlanOptions): void {
  const { renames = {}, fills = {}, recompute = [] } = options;
  const has = (owner: Track, name: string): boolean =>
    [owner, owner.migrations.at(-1) ?? EMPTY_SCHEMA].flatMap(layoutsIn).some((table) => table.name === name);
  for (const path of [...Object.keys(renames), ...Object.keys(fills), ...recompute]) {
    const [name = ''] = path.split('.');
    const other = !has(track, name) && tracks.find((known) => has(known, name));
    if (!other) continue;
    const advice = other.name === APPLICATION ? 'Leave out --feature' : `Pass --feature=${other.name}`;
    throw new StartupError(`${name} belongs to ${ownerOf(other.name)}. ${advice}.`);
  }
}

/**
 * The steps and the snapshot that lead from the last migration to the definitions. There are no steps where
 * nothing differs. What cannot be planned is thrown as a `StartupError` or a `DefinitionError` of one line.
 * @param previous the application's migrations; a feature brings its own
 */
export function planMigration(
  previous: readonly Migration[],
  containers: readonly DataContainer[],
  options: PlanOptions = {},
): Omit<Migration, 'name'> {
  const model = modelOf(containers, options.features);
  const tracks = tracksOf(model, previous, options);
  verifyTables(tracks);
  const track = trackNamed(tracks, options.feature ?? APPLICATION);
  verifyOwn(
    track,
    tracks.filter(({ name }) => !isBuiltIn(name)),
    options,
  );
  const last = track.migrations.at(-1) ?? EMPTY_SCHEMA;
  const renames = renameSteps(options.renames ?? {}, last, track);
  const changes = compareSchemas(last, track, renames);
  const required = requiredSteps(changes);
  const unused = Object.keys(options.fills ?? {}).find(
    (path) => !required.some(({ field, column }) => (field ?? column)?.path === path),
  );
  if (unused) throw new StartupError(`Cannot fill ${unused}: it is not a new or changed field or column.`);
  // Before any fill is asked for: what looks new may be what looks dropped, under another name.
  if (!options.allowDataLoss) required.forEach(refuseLoss);
  const steps = [
    ...required.map((step) => complete(step, model, options)),
    ...(options.recompute ?? []).map((recompute) => ({ recompute })),
  ];
  verifySteps(changes, [...renames, ...steps]);
  const { snapshot, tables = [] } = track;
  return {
    ...afterOf(track, trackNamed(tracks, APPLICATION)),
    steps,
    snapshot,
    ...(tables.length > 0 && { tables }),
  };
}

/** The migration from an empty database to the application's definitions, or to those of `feature`. */
export function initialMigration(containers: readonly DataContainer[], options: PlanOptions = {}): Migration {
  const features = options.features?.map((feature) =>
    feature.name === options.feature ? { ...feature, migrations: [] } : feature,
  );
  return { name: '0001-initial', ...planMigration([], containers, { ...options, features }) };
}
