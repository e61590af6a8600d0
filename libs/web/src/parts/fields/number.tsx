import type { ReactNode } from 'react';
import { isDecimal } from '#core';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { TypedInput } from './typed-input.js';

function NumberInput(props: InputProps): ReactNode {
  const { min } = props.field;
  // A phone's number pad has no minus sign.
  const pad = isDecimal(props.field) ? 'decimal' : 'numeric';
  return (
    <TypedInput
      of={props}
      input={{ inputMode: Number(min) >= 0 ? pad : 'text', style: { textAlign: 'right' } }}
    />
  );
}

export const numberView: FieldView = { Input: NumberInput };
