import { humanize } from '#core';
import type { Application } from '../application/application.js';
import { type Import, importsFrom } from '../source/imports.js';
import { block, literal } from '../source/literal.js';
import { FieldWriter } from './field-writer.js';
import { capitalized, fileNameOf, singularOf, variableFor } from './names.js';
import type { FieldPlans } from './parse-fields.js';
import type { Targets } from './targets.js';

export interface ContainerPlan {
  readonly name: string;
  /** With `id`, where that is not a generated integer. */
  readonly fields: FieldPlans;
  readonly parent?: string;
  readonly unique?: readonly (readonly string[])[];
  readonly indexes?: readonly (readonly string[])[];
}

/** Where a new container goes: into a folder of its own, unless one is given. */
export const placeOf = (
  { src }: Application,
  name: string,
  folder = `${src}/${fileNameOf(name)}`,
): Import => ({
  name: variableFor(name),
  from: `${folder}/${fileNameOf(name)}.container.ts`,
});

/** Writes and registers a container. */
export function writeContainer(
  application: Application,
  targets: Targets,
  { name, fields: plans, parent, unique, indexes }: ContainerPlan,
  place: Import,
): void {
  const writer = new FieldWriter(name, targets);
  const { id, ...fields } = writer.write(plans);
  const define = parent ? 'defineTreeContainer' : 'defineContainer';
  const singular = singularOf(name);
  const definition = block({
    singular: singular === name ? undefined : humanize(singular),
    id,
    parent,
    unique: unique?.length ? unique : undefined,
    indexes: indexes?.length ? indexes : undefined,
    fields: Object.keys(fields).length ? block(fields) : {},
    compute: Object.keys(writer.formulas).length ? block(writer.formulas) : undefined,
  });
  application.create(
    place.from,
    [...importsFrom('kontor/core', define, 'type RecordOf'), ...writer.imports],
    `export const ${place.name} = ${define}('${name}', ${literal(definition)});

export type ${capitalized(singular)} = RecordOf<typeof ${place.name}>;
`,
  );
  application.register('containers.ts', 'containers', place);
}
