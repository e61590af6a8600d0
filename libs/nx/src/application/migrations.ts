import { names } from '@nx/devkit';
import {
  APPLICATION,
  describeStep,
  differenceOf,
  generatorFor,
  type Migration,
  modelOf,
  ownerOf,
  planMigration,
  type PlanOptions,
  renderMigration,
  StartupError,
  trackOf,
  tracksOf,
} from '#server';
import { BadInput } from '../bad-input.js';
import { variableFor } from '../definitions/names.js';
import { addImports, isDeclared } from '../source/imports.js';
import type { Application } from './application.js';
import { listIn, migrationsOf } from './features.js';

function plan(application: Application, options: PlanOptions): Omit<Migration, 'name'> {
  const definitions = application.definitions();
  return planMigration(definitions.migrations(), definitions.containers(), {
    ...definitions.extras(),
    ...options,
  });
}

function tracksIn(application: Application): ReturnType<typeof tracksOf> {
  const definitions = application.definitions();
  const extras = definitions.extras();
  return tracksOf(modelOf(definitions.containers(), extras.features), definitions.migrations(), extras);
}

/** The name of the track that a container migrates on: its feature's, or the application's. */
export const trackFor = (application: Application, container: string): string =>
  trackOf(application.model(), application.definitions().extras().features ?? [], container);

/**
 * Writes and registers the migration that leads to the definitions of the application, or of `options.feature`.
 * Says whether one was needed. With `options.empty` one always is.
 */
export function addMigration(
  application: Application,
  title: string,
  options: PlanOptions & { readonly empty?: boolean } = {},
): boolean {
  const { feature = APPLICATION } = options;
  const planned = plan(application, options);
  if (!planned.steps.length && !options.empty) return false;
  const previous = tracksIn(application).find(({ name }) => name === feature)?.migrations ?? [];
  const number = Math.max(previous.length, ...previous.map(({ name }) => parseInt(name) || 0)) + 1;
  const { fileName, propertyName } = names(title);
  const name = `${String(number).padStart(4, '0')}-${fileName}`;
  const { folder, source, list } =
    feature === APPLICATION
      ? listIn(application.source(`${application.src}/migrations/index.ts`))
      : migrationsOf(application, feature);
  const from = `${folder}/${name}.ts`;
  application.files.create(from, renderMigration({ name, ...planned }));

  const isFree = variableFor(propertyName) === propertyName && !isDeclared(source, propertyName);
  const variable = isFree ? propertyName : `${propertyName}${number}`;
  addImports(source, [{ name: `default ${variable}`, from }]);
  source.add(list(), variable);
  const steps = planned.steps.map(describeStep).join(', ');
  application.notes.push(`Migration ${name}: ${steps || `add your "sql" or "run" steps to ${from}`}`);
  return true;
}

/** Says which tracks still need a migration, as the server would not start. */
export function noteOtherTracks(application: Application): void {
  for (const track of tracksIn(application).filter(differenceOf))
    application.notes.push(
      `A migration of ${ownerOf(track.name)} is needed: run ${generatorFor(track.name)}.`,
    );
}

/** Edits of the developer's own go into a generator's migration too, unless they need a decision. */
export function checkPendingChanges(application: Application, feature = APPLICATION): void {
  try {
    plan(application, { feature });
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    throw new BadInput(`Earlier changes need ${generatorFor(feature)} first: ${error.message}`);
  }
}

/** Reads `--rename=a.b:c` and `--fill=a.b:value`. Nx splits a list at each comma, also inside a value. */
export function pairsOf(option: string, given: readonly string[] = []): Record<string, string> {
  const pairs = given.length ? given.join(',').split(/,(?=[\w.]+:)/) : [];
  return Object.fromEntries(
    pairs.map((pair) => {
      const [, key, value] = /^([\w.]+):(.+)$/s.exec(pair) ?? [];
      if (!key || !value) throw new BadInput(`--${option}=${pair} is not of the form name:value.`);
      return [key, value];
    }),
  );
}
