import type { ComponentType, ReactNode } from 'react';
import { text } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import type { InputProps } from '../../../base/modules/field-view.js';
import { FieldInput } from '../../../parts/fields/field-input.js';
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
        field={{ ...text(), name, label }}
        value={t('inForm')}
        onChange={() => undefined}
      />
    );
  };
}
