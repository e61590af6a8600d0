import type { Tree } from '@nx/devkit';
import { containerNameProblem, containerOf, typeOf } from '#core';
import { type ContainerDescription, describeDatabase, type FieldDescription } from '#server';
import { change, type ProjectOption } from '../application/application.js';
import { addMigration, checkPendingChanges } from '../application/migrations.js';
import { createScreen } from '../application/screens.js';
import { createContainerSpec } from '../application/specs.js';
import { checkName } from '../definitions/names.js';
import type { FieldPlan } from '../definitions/parse-fields.js';
import { Targets } from '../definitions/targets.js';
import { type ContainerPlan, placeOf, writeContainer } from '../definitions/write-container.js';
import { Code } from '../source/literal.js';

export interface FromDatabaseOptions extends ProjectOption {
  readonly url: string;
}

function fieldPlan({ defaultsTo, options, ...field }: FieldDescription): FieldPlan {
  return { ...field, options: { ...options, ...(defaultsTo && { default: new Code(defaultsTo) }) } };
}

function containerPlan({ id, fields, ...container }: ContainerDescription): ContainerPlan {
  const isUsual = typeOf(id).id === 'generated' && !Object.keys(id.options).length;
  const all = Object.entries(isUsual ? fields : { id, ...fields });
  return { ...container, fields: Object.fromEntries(all.map(([name, field]) => [name, fieldPlan(field)])) };
}

export default function fromDatabase(tree: Tree, options: FromDatabaseOptions): Promise<void> {
  return change(tree, options, async (application) => {
    checkPendingChanges(application);
    const { containers, notes } = await describeDatabase(options.url);
    const targets = new Targets(application);
    for (const { name, table, id } of containers) {
      checkName(`the container for the table ${table}`, name, containerNameProblem(name, targets.names));
      targets.expect(name, placeOf(application, name), id);
    }
    for (const container of containers)
      writeContainer(application, targets, containerPlan(container), placeOf(application, container.name));

    const model = application.model();
    for (const { name } of containers) {
      createScreen(application, containerOf(model, name));
      createContainerSpec(application, containerOf(model, name));
    }
    addMigration(application, 'from-database');
    // The address is not repeated, as it may hold a password.
    application.notes.push(...notes, 'To bring the records over, run "npx kontor copy --from=<url>".');
  });
}
