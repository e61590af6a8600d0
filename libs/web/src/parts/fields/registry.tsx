import { createContext, type ReactNode, use, useMemo } from 'react';
import { type ContainerModel, type FieldModel, isFlag, typeOf } from '#core';
import type { FieldView, FieldViews } from '../../base/modules/field-view.js';
import { booleanView } from './boolean.js';
import { choiceView } from './choice.js';
import { CONTACT_VIEWS } from './contact.js';
import { dateView } from './date.js';
import { jsonView } from './json.js';
import { LinkCell } from './link-cell.js';
import { numberView } from './number.js';
import { referenceView } from './reference.js';
import { textView } from './text.js';
import { typedView } from './typed-input.js';

const Layers = createContext<readonly FieldViews[]>([CONTACT_VIEWS]);

/** The view that follows from what a type says of itself. */
function standardView(field: FieldModel): FieldView {
  const type = typeOf(field);
  if (field.related) return type.picked ? referenceView : {};
  if (isFlag(field)) return field.fieldType ? { Input: booleanView.Input } : booleanView;
  if (type.picked) return choiceView;
  if (type.structured) return jsonView;
  if (type.freeText || field.multiline) return textView;
  if (type.notation === 'day' || type.notation === 'moment') return dateView;
  return type.notation ? numberView : typedView;
}

/** Replaces inputs and cells for everything inside it. What it leaves out stays as it was. */
export function FieldViewsProvider({
  views,
  children,
}: {
  views: FieldViews;
  children: ReactNode;
}): ReactNode {
  const outer = use(Layers);
  return <Layers value={useMemo(() => [views, ...outer], [views, outer])}>{children}</Layers>;
}

/** The input or cell of a field: one registered for that very field, else for its type, else the standard one. */
export function useFieldView<Part extends keyof FieldView>(
  part: Part,
  field: FieldModel,
  container?: ContainerModel,
): FieldView[Part] {
  const layers = use(Layers);
  const find = (key: keyof FieldViews): FieldView[Part] =>
    layers.find((views) => views[key]?.[part])?.[key]?.[part];
  const { name, link } = typeOf(field);
  const standard = link ? { ...standardView(field), Cell: LinkCell } : standardView(field);
  return (container && find(`${container.name}.${field.name}`)) ?? find(name) ?? standard[part];
}
