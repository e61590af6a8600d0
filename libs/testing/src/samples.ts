import {
  type ActionInputOf,
  type ActionName,
  containerOf,
  type CreateOf,
  type DataContainer,
  type FieldModel,
  type Model,
  parseValue,
  type RecordOf,
  typeOf,
  type UpdateOf,
  type Values,
} from '#core';
import { MODEL, runAsSystem } from '#server';
import type { TestApp } from './test-app.js';

/** Each sample differs from the one before, so that unique fields stay unique. */
let serial = 0;

function isWanted(field: FieldModel): boolean {
  const hasFixedDefault = !['undefined', 'function', 'object'].includes(typeof field.default);
  if (field.readOnly || hasFixedDefault) return false;
  return Boolean(field.required) || !(field.name === 'id' || field.related);
}

/** `path` names the fields that led here, to notice references that need each other. */
async function fill(
  app: TestApp,
  owner: string,
  fields: readonly FieldModel[],
  given: Values,
  path: readonly string[] = [],
): Promise<Values> {
  const values: Values = {};
  for (const field of fields.filter((field) => !(field.name in given) && isWanted(field))) {
    const where = `${owner}.${field.name}`;
    const { related } = field;
    const sample = typeOf(field).sample(++serial, field);
    if (related ? path.includes(where) : sample === undefined && field.required)
      throw new Error(`No sample can be made up for ${where}. Give its value.`);
    if (related) {
      const target = await fill(app, related.name, [related.id, ...related.stored], {}, [...path, where]);
      values[field.name] = (await runAsSystem(() => app.repository(related.definition).create(target))).id;
    } else if (sample !== undefined) values[field.name] = parseValue(field, sample);
  }
  return { ...values, ...given };
}

/**
 * Valid values for a new record: those given, and made-up ones for the fields without a default.
 * The records that it must refer to are created.
 */
export async function sampleOf<C extends DataContainer>(
  app: TestApp,
  container: C,
  given?: UpdateOf<C>,
): Promise<CreateOf<C>> {
  const { name, id, stored } = containerOf(app.nest.get<symbol, Model>(MODEL), container);
  return (await fill(app, name, [id, ...stored], given ?? {})) as CreateOf<C>;
}

/** Creates a sample record as the system, which may also set its state. */
export async function createSample<C extends DataContainer>(
  app: TestApp,
  container: C,
  given?: UpdateOf<C>,
): Promise<RecordOf<C>> {
  const values = await sampleOf(app, container, given);
  return runAsSystem(() => app.repository(container).create(values));
}

/** Valid values for what an action asks for. */
export async function sampleInput<C extends DataContainer, A extends ActionName<C>>(
  app: TestApp,
  container: C,
  action: A,
): Promise<Partial<ActionInputOf<C, A>>> {
  const { name, actions } = containerOf(app.nest.get<symbol, Model>(MODEL), container);
  const values = await fill(app, `${name}.${action}`, actions.get(action)?.input ?? [], {});
  return values as Partial<ActionInputOf<C, A>>;
}
