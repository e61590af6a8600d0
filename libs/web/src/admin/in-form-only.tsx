import type { ComponentType, ReactNode } from 'react';
import { FieldInput } from '../fields/field-input.js';
import type { InputProps } from '../fields/field-view.js';
import { useTexts } from '../language/locale.js';
import { texts } from './texts.js';

/** For an input too large for a table's cell, which points to the form instead. */
export function inFormOnly(Input: ComponentType<InputProps>): ComponentType<InputProps> {
  return function InFormOnly(props: InputProps): ReactNode {
    const t = useTexts(texts);
    if (props.variant !== 'cell') return <Input {...props} />;
    const { name, label } = props.field;
    return (
      <FieldInput
        readOnly
        autoFocus
        variant="cell"
        field={{ name, label, kind: 'text' }}
        value={t('inForm')}
        onChange={() => undefined}
      />
    );
  };
}
