import type { ContainerModel, FieldModel } from '../container/model.js';
import { hasColumn } from '../fields/field-types.js';
import { LIMITS } from '../limits.js';
import { malformed, queryMessages, unknownField } from './messages.js';

/** Which fields exist for whoever wrote a query. Every container that they can see has a visible `id`. */
export type Visibility = (container: ContainerModel, field: FieldModel) => boolean;

/** `productId.categoryId.categoryName`: the references to follow, and the field at the end. */
export interface Path {
  readonly references: readonly FieldModel[];
  readonly field: FieldModel;
}

/** Resolves a dotted name. It gives `undefined` where the path enters a hidden container, whatever it names there. */
export function resolvePath(start: ContainerModel, path: string, canSee: Visibility): Path | undefined {
  const names = path.split('.');
  if (names.length > LIMITS.referenceSteps + 1)
    throw malformed(queryMessages.pathTooLong({ max: LIMITS.referenceSteps }));
  const fields: FieldModel[] = [];
  let container: ContainerModel | undefined = start;
  for (const name of names) {
    if (container && fields.length && !canSee(container, container.id)) return undefined;
    const field: FieldModel | undefined = container?.fields.get(name);
    if (!container || !field || !hasColumn(field) || !canSee(container, field)) throw unknownField(path);
    fields.push(field);
    container = field.related;
  }
  return { references: fields.slice(0, -1), field: fields.at(-1) as FieldModel };
}
