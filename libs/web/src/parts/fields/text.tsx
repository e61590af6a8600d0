import type { ChangeEvent, ReactNode } from 'react';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { Control, useInputAttributes } from './control.js';
import { useTyping } from './typed-input.js';

function TextInput(props: InputProps): ReactNode {
  const { field, value } = props;
  const typing = useTyping(props, typeof value === 'string' ? value : '');
  const attributes = {
    ...useInputAttributes(props),
    value: typing.text,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => typing.type(event.target.value),
  };
  const secret = field.kind === 'secret' && { type: 'password', autoComplete: 'new-password' };
  return (
    <Control of={props}>
      {field.multiline ? <textarea {...attributes} /> : <input {...attributes} {...secret} />}
    </Control>
  );
}

export const textView: FieldView = { Input: TextInput };
