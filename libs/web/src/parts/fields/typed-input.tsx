import OpenIcon from '@mui/icons-material/OpenInNew';
import {
  type InputHTMLAttributes,
  type KeyboardEvent,
  type ReactNode,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { typedText, typedValue } from '#client';
import { linkOf, sameValue } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { FieldView, InputProps } from '../../base/modules/field-view.js';
import { valueText } from './cell-text.js';
import { Control, useInputAttributes, useStartText } from './control.js';
import { texts } from './texts.js';
import { OutsideLink } from './value-link.js';

interface Typing {
  readonly text: string;
  /** Whether that is what the user typed, and not the value at rest. */
  readonly active: boolean;
  readonly type: (text: string) => void;
  readonly stop: () => void;
}

/** Keeps text as it is being typed ("18," or "2.8"), for as long as the value is the one read from it. */
export function useTyping(props: InputProps, atRest: string): Typing {
  const locale = useLocale();
  const [typed, setTyped] = useState(props.startText);
  const type = (text: string): void => {
    setTyped(text);
    props.onChange(typedValue(props.field, text, locale));
  };
  useStartText(props, type);
  const current =
    typed !== undefined &&
    (props.variant === 'cell' || sameValue(typedValue(props.field, typed, locale), props.value));
  return { text: current ? typed : atRest, active: current, type, stop: () => setTyped(undefined) };
}

interface TypedInputProps {
  readonly of: InputProps;
  readonly input?: InputHTMLAttributes<HTMLInputElement>;
  readonly children?: ReactNode;
}

/** An input for a value that is read from text in the user's locale. */
export function TypedInput({ of: props, input, children }: TypedInputProps): ReactNode {
  const { field, value, variant, readOnly } = props;
  const locale = useLocale();
  const t = useTexts(texts);
  const element = useRef<HTMLInputElement>(null);
  const [focused, setFocused] = useState(false);
  const editing = (focused || variant === 'cell') && !readOnly;
  const typing = useTyping(props, (editing ? typedText : valueText)(field, value, locale));
  // The text loses its grouping with the focus, which would drop the selection.
  useLayoutEffect(() => {
    if (focused && variant !== 'cell') element.current?.select();
  }, [focused, variant]);
  const link = variant === 'cell' || props.invalid ? undefined : linkOf(field, value);
  const follow = (event: KeyboardEvent<HTMLElement>): void => {
    if (!event.altKey || event.key !== 'Enter') return;
    event.preventDefault();
    event.stopPropagation();
    event.currentTarget.parentElement?.querySelector('a')?.click();
  };
  return (
    <Control of={props}>
      <input
        ref={element}
        {...useInputAttributes(props)}
        {...(link && { onKeyDown: follow, 'data-link': !editing || undefined })}
        {...input}
        value={typing.text}
        onChange={(event) => typing.type(event.target.value)}
        onFocus={() => setFocused(true)}
        onBlur={() => {
          setFocused(false);
          if (variant !== 'cell') typing.stop();
          props.onBlur?.();
        }}
      />
      {children}
      {link && (
        <OutsideLink
          href={link}
          tabIndex={-1}
          aria-label={t('open', { name: valueText(field, value, locale) })}
        >
          <OpenIcon />
        </OutsideLink>
      )}
    </Control>
  );
}

export const typedView: FieldView = { Input: (props) => <TypedInput of={props} /> };
