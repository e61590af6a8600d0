import { alpha, styled } from '@mui/material/styles';
import { type InputHTMLAttributes, type ReactNode, type Ref, useEffectEvent, useLayoutEffect } from 'react';
import { useLocale } from '../../base/language/locale.js';
import type { InputProps } from '../../base/modules/field-view.js';

const Frame = styled('div')(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    position: 'relative',
    display: 'flex',
    alignItems: 'center',
    boxSizing: 'border-box',
    minWidth: 0,
    minHeight: 30,
    border: `1px solid ${alpha('#808080', 0.42)}`,
    borderRadius: 6,
    background: palette.background.paper,
    fontSize: 13,
    '& > input, & > textarea': {
      flex: 1,
      width: '100%',
      minWidth: 0,
      padding: '4px 8px',
      border: 0,
      outline: 0,
      background: 'none',
      color: 'inherit',
      font: 'inherit',
      lineHeight: '20px',
      fontVariantNumeric: 'tabular-nums',
      textOverflow: 'ellipsis',
      '&::placeholder': { color: palette.text.secondary },
    },
    '& > textarea': { resize: 'vertical', fieldSizing: 'content', minHeight: 48, maxHeight: 240 },
    '& > input[data-link]': { color: palette.primary.main },
    '& > button, & > a': {
      display: 'flex',
      padding: 4,
      border: 0,
      background: 'none',
      color: palette.text.secondary,
      cursor: 'pointer',
      '& svg': { fontSize: 16 },
      '&:hover': { color: palette.primary.main },
    },
    '&:not(:hover, :focus-within) > [data-on-hover]': { display: 'none' },
    '&[data-readonly]': { borderColor: 'transparent', background: palette.action.hover },
    '&:focus-within': { borderColor: palette.primary.main, boxShadow: `0 0 0 1px ${palette.primary.main}` },
    '&[data-invalid]': { borderColor: palette.error.main },
    '&[data-invalid]:focus-within': { boxShadow: `0 0 0 1px ${palette.error.main}` },
    '&&[data-variant=cell]': {
      width: '100%',
      height: '100%',
      minHeight: 0,
      border: 0,
      boxShadow: 'none',
      background: 'none',
      '& > textarea': { minHeight: 0, height: 20, resize: 'none' },
    },
    // A phone zooms in on an input with smaller text.
    '@media (pointer: coarse)': { '&[data-variant=form]': { minHeight: 38, fontSize: 16 } },
  };
});

interface ControlProps {
  readonly of: InputProps;
  readonly children: ReactNode;
  readonly ref?: Ref<HTMLDivElement>;
}

/** The box around an input and its buttons. */
export function Control({ of: { variant = 'form', invalid, readOnly }, ...rest }: ControlProps): ReactNode {
  return (
    <Frame
      data-variant={variant}
      data-invalid={invalid || undefined}
      data-readonly={readOnly || undefined}
      {...rest}
    />
  );
}

/** What every native input takes from its props. */
export function useInputAttributes(props: InputProps): InputHTMLAttributes<HTMLElement> {
  const { say } = useLocale();
  return {
    id: props.id,
    autoFocus: props.autoFocus,
    autoComplete: 'off',
    placeholder: props.placeholder,
    readOnly: props.readOnly,
    tabIndex: props.tabIndex,
    onBlur: props.onBlur,
    'aria-label': props.label ?? say(props.field.label),
    'aria-required': (props.field.required && !props.readOnly) || undefined,
    'aria-invalid': props.invalid || undefined,
    'aria-describedby': props.describedBy,
  };
}

/** Treats the key that began a cell's edit as typed into the input. */
export function useStartText({ startText }: InputProps, type: (text: string) => void): void {
  const start = useEffectEvent(type);
  useLayoutEffect(() => {
    if (startText !== undefined) start(startText);
  }, [startText]);
}
