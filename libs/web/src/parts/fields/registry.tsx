import { createContext, type ReactNode, use, useMemo } from 'react';
import type { ContainerModel, FieldModel } from '#core';
import type { FieldView, FieldViews } from '../../base/modules/field-view.js';
import { booleanView } from './boolean.js';
import { choiceView } from './choice.js';
import { dateView } from './date.js';
import { jsonView } from './json.js';
import { numberView } from './number.js';
import { referenceView } from './reference.js';
import { textView } from './text.js';

const BUILT_IN: FieldViews = {
  text: textView,
  secret: textView,
  integer: numberView,
  decimal: numberView,
  money: numberView,
  boolean: booleanView,
  date: dateView,
  timestamp: dateView,
  choice: choiceView,
  reference: referenceView,
  json: jsonView,
};

const Layers = createContext<readonly FieldViews[]>([BUILT_IN]);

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

/** The input or cell of a field: one registered for that very field, else for its type. */
export function useFieldView<Part extends keyof FieldView>(
  part: Part,
  field: FieldModel,
  container?: ContainerModel,
): FieldView[Part] {
  const layers = use(Layers);
  const find = (key: keyof FieldViews): FieldView[Part] =>
    layers.find((views) => views[key]?.[part])?.[key]?.[part];
  return (container && find(`${container.name}.${field.name}`)) ?? find(field.kind);
}
