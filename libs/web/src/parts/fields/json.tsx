import type { ReactNode } from 'react';
import { typedText } from '#client';
import { useLocale } from '../../base/language/locale.js';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { Control, useInputAttributes } from './control.js';
import { useTyping } from './typed-input.js';

function JsonInput(props: InputProps): ReactNode {
  const typing = useTyping(props, typedText(props.field, props.value, useLocale()));
  return (
    <Control of={props}>
      <textarea
        {...useInputAttributes(props)}
        spellCheck={false}
        style={{ fontFamily: 'monospace' }}
        value={typing.text}
        onChange={(event) => typing.type(event.target.value)}
      />
    </Control>
  );
}

export const jsonView: FieldView = { Input: JsonInput };
