import { names } from '@nx/devkit';
import { describeStep, planMigration, type PlanOptions, renderMigration, StartupError } from '#server';
import { BadInput } from '../bad-input.js';
import { variableFor } from '../definitions/names.js';
import { isDeclared } from '../source/imports.js';
import type { Application } from './application.js';

/** Writes and registers the migration that leads to the definitions. Says whether one was needed. */
export function addMigration(application: Application, title: string, options?: PlanOptions): boolean {
  const previous = application.migrations();
  const plan = planMigration(previous, application.containers(), options);
  if (!plan.steps.length) return false;
  const number = Math.max(previous.length, ...previous.map(({ name }) => parseInt(name) || 0)) + 1;
  const { fileName, propertyName } = names(title);
  const name = `${String(number).padStart(4, '0')}-${fileName}`;
  const from = `${application.src}/migrations/${name}.ts`;
  application.files.create(from, renderMigration({ name, ...plan }));

  const index = application.source(`${application.src}/migrations/index.ts`);
  const isFree = variableFor(propertyName) === propertyName && !isDeclared(index, propertyName);
  const variable = isFree ? propertyName : `${propertyName}${number}`;
  application.register('migrations/index.ts', 'migrations', { name: `default ${variable}`, from });
  application.notes.push(`Migration ${name}: ${plan.steps.map(describeStep).join(', ')}`);
  return true;
}

/** Edits of the developer's own go into a generator's migration too, unless they need a decision. */
export function checkPendingChanges(application: Application): void {
  try {
    planMigration(application.migrations(), application.containers());
  } catch (error) {
    if (!(error instanceof StartupError)) throw error;
    throw new BadInput(`Earlier changes need "npx nx g kontor:migration <name>" first: ${error.message}`);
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
