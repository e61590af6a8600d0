import type { ChangeEvent, ReactNode } from 'react';
import { typedText } from '#client';
import { typeOf } from '#core';
import { useLocale } from '../../base/language/locale.js';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { Control, useInputAttributes } from './control.js';
import { useTyping } from './typed-input.js';

function TextInput(props: InputProps): ReactNode {
  const { field, value } = props;
  const typing = useTyping(props, typedText(field, value, useLocale()));
  const attributes = {
    ...useInputAttributes(props),
    value: typing.text,
    onChange: (event: ChangeEvent<HTMLInputElement | HTMLTextAreaElement>) => typing.type(event.target.value),
  };
  const secret = typeOf(field).writeOnly && { type: 'password', autoComplete: 'new-password' };
  return (
    <Control of={props}>
      {field.multiline ? <textarea {...attributes} /> : <input {...attributes} {...secret} />}
    </Control>
  );
}

export const textView: FieldView = { Input: TextInput };
