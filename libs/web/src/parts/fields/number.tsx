import type { ReactNode } from 'react';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { TypedInput } from './typed-input.js';

function NumberInput(props: InputProps): ReactNode {
  const { kind, min } = props.field;
  // A phone's number pad has no minus sign.
  const pad = kind === 'integer' ? 'numeric' : 'decimal';
  return (
    <TypedInput
      of={props}
      input={{ inputMode: Number(min) >= 0 ? pad : 'text', style: { textAlign: 'right' } }}
    />
  );
}

export const numberView: FieldView = { Input: NumberInput };
