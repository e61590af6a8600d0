import type { ReactNode } from 'react';
import { typedText } from '#client';
import { useLocale } from '../language/locale.js';
import { Control, useInputAttributes } from './control.js';
import type { FieldView, InputProps } from './field-view.js';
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
