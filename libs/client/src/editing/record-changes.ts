import {
  childrenIn,
  type ContainerModel,
  type FieldModel,
  Invalid,
  parseValue,
  sameValue,
  type Values,
} from '#core';
import { enteredFields } from './record-values.js';

/** Whether the user may set `freight` or `lines.quantity`. */
export type Editable = (path: string) => boolean;

/** A line that react-admin's `ArrayInput` adds has every key of the first one, as `null`. */
export const isNew = (record: Readonly<Values>): boolean => (record.version ?? null) === null;

function canonical(field: FieldModel, value: unknown): unknown {
  const parsed = parseValue(field, value);
  return parsed instanceof Invalid ? value : parsed;
}

export const differs = (field: FieldModel, a: Readonly<Values>, b: Readonly<Values>): boolean =>
  a[field.name] !== b[field.name] &&
  !sameValue(canonical(field, a[field.name]), canonical(field, b[field.name]));

export const linesById = (record: Readonly<Values>, children: string): Map<unknown, Values> =>
  new Map(childrenIn(record, children).flatMap((line) => (isNew(line) ? [] : [[line.id, line]])));

/**
 * What a save sends: the fields that differ from `base`, or all that are set where there is no base.
 * A list of lines replaces the set, so an untouched line is named by its id alone.
 */
export function changesOf(
  container: ContainerModel,
  base: Readonly<Values> | undefined,
  values: Readonly<Values>,
  editable: Editable,
): Values {
  const changes: Values = {};
  for (const field of enteredFields(container)) {
    const changed = base ? differs(field, base, values) : values[field.name] !== undefined;
    if (changed && editable(field.name)) changes[field.name] = canonical(field, values[field.name]);
  }
  for (const { name, related } of container.children) {
    if (!editable(name) || base?.[name] === values[name]) continue;
    const before = linesById(base ?? {}, name);
    const lines = childrenIn(values, name);
    const edits = lines.map((line) =>
      changesOf(related, isNew(line) ? undefined : before.get(line.id), line, (field) =>
        editable(`${name}.${field}`),
      ),
    );
    if (lines.length !== before.size || lines.some(isNew) || edits.some((edit) => Object.keys(edit).length))
      changes[name] = lines.map((line, index) =>
        isNew(line) ? edits[index] : { ...edits[index], id: line.id },
      );
  }
  return changes;
}
