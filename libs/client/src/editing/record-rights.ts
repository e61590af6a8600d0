import {
  type ContainerModel,
  type ContainerRights,
  type Errors,
  type FieldModel,
  isChosenId,
  isDerived,
  isFrozen,
  type Level,
  lowerOf,
  validateRecord,
  type Values,
} from '#core';
import { type Editable, isNew } from './record-changes.js';

/** `lines.quantity` for `lines.1.quantity`: rights go by the field, whatever the line. */
export const fieldPathOf = (path: string): string => path.replace(/\.\d+\./, '.');

export function fieldAt(container: ContainerModel, path: string): FieldModel | undefined {
  const [name = '', child] = path.split('.');
  const field = container.fields.get(name);
  return child ? field?.related?.fields.get(child) : field;
}

/** What the user may do with `freight` or `lines.quantity` of a record: their rights, lowered by its state. */
export function fieldLevel(
  container: ContainerModel,
  rights: ContainerRights,
  record: Readonly<Values>,
  path: string,
): Level {
  const [name = '', child] = path.split('.');
  const field = fieldAt(container, path);
  if (!field) return 'HIDE';
  const whole = name === 'id' ? rights.level : (rights.fields[name] ?? 'HIDE');
  const granted = child && child !== 'id' ? lowerOf(whole, rights.fields[path] ?? 'HIDE') : whole;
  const fixedId = field.name === 'id' && (!isChosenId(field) || (!child && !isNew(record)));
  const fixed =
    fixedId || field.readOnly || isDerived(field) || (!isNew(record) && isFrozen(container, record, name));
  return fixed ? lowerOf(granted, 'READ') : granted;
}

/** The container's validation, as far as the user can see and mend it. The server checks the rest. */
export function validateVisible(
  container: ContainerModel,
  parsed: Readonly<Values>,
  visible: Editable,
  editable: Editable,
): Errors {
  // A check across fields would take a hidden cell for an empty one.
  const seen = (part: ContainerModel, prefix: string): ContainerModel => {
    const whole = part.stored.every(({ name }) => name === part.owner?.field.via || visible(prefix + name));
    return {
      ...part,
      definition: whole ? part.definition : { ...part.definition, checks: [] },
      children: part.children.map((field) => ({ ...field, related: seen(field.related, `${field.name}.`) })),
    };
  };
  const errors = Object.entries(validateRecord(seen(container, ''), parsed));
  return Object.fromEntries(errors.filter(([path]) => editable(fieldPathOf(path))));
}
