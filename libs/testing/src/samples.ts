import {
  type ActionInputOf,
  type ActionName,
  containerOf,
  type CreateOf,
  type DataContainer,
  exact,
  type FieldModel,
  type Model,
  parseValue,
  type RecordOf,
  type UpdateOf,
  type Values,
} from '#core';
import { MODEL, runAsSystem } from '#server';
import type { TestApp } from './test-app.js';

/** Each sample differs from the one before, so that unique fields stay unique. */
let serial = 0;

function sampleNumber({ min, max, scale = 0, precision = 15 }: FieldModel, n: number): string {
  const step = exact(10).pow(-scale);
  const highest = exact(
    max ??
      exact(10)
        .pow(precision - scale)
        .minus(step),
  );
  const lowest = exact(min ?? (highest.lt(0) ? highest.minus(1000) : 0));
  const count = highest.minus(lowest).div(step).plus(1);
  return lowest.plus(exact(n).mod(count).times(step)).toFixed(scale);
}

function sampleValue(field: FieldModel): unknown {
  const n = ++serial;
  const { name, min, max, choices = {} } = field;
  const day = new Date(Date.UTC(2030, 0, n)).toISOString();
  switch (field.kind) {
    case 'text':
      return `${name}-${n}`.padStart(Number(min ?? 0), 'x').slice(-Number(max));
    case 'integer':
    case 'decimal':
    case 'money':
      return parseValue(field, sampleNumber(field, n));
    case 'boolean':
      return true;
    case 'date':
      return min ?? max ?? day.slice(0, 10);
    case 'timestamp':
      return parseValue(field, day);
    case 'choice':
      return Object.keys(choices)[0];
    default:
      return undefined;
  }
}

function isWanted(field: FieldModel): boolean {
  const hasFixedDefault = !['undefined', 'function', 'object'].includes(typeof field.default);
  if (field.readOnly || hasFixedDefault) return false;
  return Boolean(field.required) || !(field.name === 'id' || field.related || field.pattern);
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
    if (field.pattern || path.includes(where))
      throw new Error(`No sample can be made up for ${where}. Give its value.`);
    const { related } = field;
    if (related) {
      const target = await fill(app, related.name, [related.id, ...related.stored], {}, [...path, where]);
      values[field.name] = (await runAsSystem(() => app.repository(related.definition).create(target))).id;
    } else values[field.name] = sampleValue(field);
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
