import type { InputHTMLAttributes } from 'react';
import type { FieldView, FieldViews } from '../../base/modules/field-view.js';
import { TypedInput } from './typed-input.js';

/** The browser's own `type="email"` would rewrite what is typed, and judge it by other rules than the server's. */
function withKeyboard(inputMode: InputHTMLAttributes<HTMLInputElement>['inputMode']): FieldView {
  const input = { inputMode, autoCapitalize: 'none', autoCorrect: 'off', spellCheck: false };
  return { Input: (props) => <TypedInput of={props} input={input} /> };
}

export const CONTACT_VIEWS: FieldViews = {
  email: withKeyboard('email'),
  url: withKeyboard('url'),
  phone: withKeyboard('tel'),
};
