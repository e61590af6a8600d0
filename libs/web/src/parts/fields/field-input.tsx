import type { ReactNode } from 'react';
import type { ContainerModel } from '#core';
import type { InputProps } from '../../base/modules/field-view.js';
import { useFieldView } from './registry.js';

/** The input for a field's type, without a label. */
export function FieldInput({
  container,
  ...props
}: InputProps & { readonly container?: ContainerModel }): ReactNode {
  const Input = useFieldView('Input', props.field, container);
  return Input && <Input {...props} />;
}
