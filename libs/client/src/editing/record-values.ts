import { isUnread, readTyped, typedValue } from '../typing/typed-value.js';
import {
  childrenIn,
  computeRecord,
  type ContainerModel,
  copiedDefaultOf,
  defaultValues,
  defineMessages,
  type FieldModel,
  type FormatContext,
  Invalid,
  isDerived,
  isFlag,
  type Me,
  parseValue,
  type Values,
} from '#core';
import { labelsOf } from './cell-text.js';
import type { Picked } from './find-reference.js';

const messages = defineMessages({
  notChosen: { en: 'Choose one from the list', de: 'Bitte aus der Liste wählen', ru: 'Выберите из списка' },
});

/** The fields that hold what a user enters: no children, and nothing that follows from others. */
export const enteredFields = (container: ContainerModel): FieldModel[] =>
  [...container.fields.values()].filter(
    (field) => field.kind !== 'children' && !isDerived(field) && field.name !== container.owner?.field.via,
  );

/** The content of an input as a canonical value or `Invalid`. An application's inputs may give numbers or `''`. */
export function parseInput(field: FieldModel, value: unknown, context: FormatContext): unknown {
  if (!isUnread(value)) return parseValue(field, value);
  return field.related ? new Invalid(messages.notChosen()) : readTyped(field, value.unread, context);
}

/** Pasted text as the content of an input. A reference is named by it, and is looked up later. */
export const pastedValue = (field: FieldModel, text: string, context: FormatContext): unknown =>
  field.related && text.trim() ? { unread: text } : typedValue(field, text, context);

export function parseRecord(
  container: ContainerModel,
  values: Readonly<Values>,
  context: FormatContext,
): Values {
  const parsed = { ...values };
  for (const field of enteredFields(container))
    if (field.name in values) parsed[field.name] = parseInput(field, values[field.name], context);
  for (const { name, related } of container.children)
    if (name in values)
      parsed[name] = childrenIn(values, name).map((line) => parseRecord(related, line, context));
  return computeRecord(container, parsed);
}

/** The values as typed, with the amounts and sums of their parsed twin. */
export function withDerived(
  container: ContainerModel,
  values: Readonly<Values>,
  parsed: Readonly<Values>,
): Values {
  const result = { ...values };
  for (const { name } of container.stored.filter(isDerived))
    result[name] = parsed[name] instanceof Invalid ? null : parsed[name];
  for (const { name, related } of container.children) {
    const twins = childrenIn(parsed, name);
    if (name in values)
      result[name] = childrenIn(values, name).map((line, index) =>
        withDerived(related, line, twins[index] ?? {}),
      );
  }
  return result;
}

/** Sets one field. A picked record also gives its label, and the values of those `fields` that copy from it. */
export function withValue(
  fields: Iterable<FieldModel>,
  values: Readonly<Values>,
  name: string,
  value: unknown,
  picked?: Picked,
): Values {
  if (!picked && name in values && value === values[name]) return values;
  const { [name]: _replaced, ...labels } = labelsOf(values);
  const result: Values = {
    ...values,
    [name]: value,
    _labels: picked ? { ...labels, [name]: picked.label } : labels,
  };
  for (const field of fields) {
    const copy = copiedDefaultOf(field);
    if (copy?.reference !== name || value === values[name]) continue;
    // What was copied from the record before must not pass for the new one's.
    const copied = picked?.record[copy.field];
    if (copied !== undefined || field.name in values) result[field.name] = copied ?? null;
  }
  return result;
}

/** Changes one line, or adds `blank` changed where the index is past the last. */
export function withLine(
  values: Readonly<Values>,
  children: string,
  index: number,
  change: (line: Values) => Values,
  blank: Values = {},
): Values {
  const lines = childrenIn(values, children);
  const line = lines[index];
  return { ...values, [children]: line ? lines.with(index, change(line)) : [...lines, change(blank)] };
}

/** The value at `freight`, `lines.1` or `lines.1.quantity`. */
export function valueAt(values: Readonly<Values>, path: string): unknown {
  const [name = '', index, field] = path.split('.');
  if (index === undefined) return values[name];
  const line = childrenIn(values, name)[Number(index)];
  return field === undefined ? line : line?.[field];
}

/** The values that a new record or line starts with. A check box cannot show "unanswered", so a required one starts off. */
export function blankOf(
  fields: readonly FieldModel[],
  { me, locale }: { readonly me: Me; readonly locale: { readonly timeZone: string } },
): Values {
  const unchecked = fields
    .filter((field) => isFlag(field) && field.required)
    .map(({ name }) => [name, false]);
  const user = { ...me.attributes, id: me.id, username: me.username };
  return { ...Object.fromEntries(unchecked), ...defaultValues(fields, { timeZone: locale.timeZone, user }) };
}
