import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { readTyped } from '#client';
import { fieldMessages } from '#core';
import { useLocale } from '../../base/language/locale.js';
import type { CellProps, FieldView, InputProps } from '../../base/modules/field-view.js';
import { useInputAttributes, useStartText } from './control.js';

const Check = styled('input')(({ theme }) => ({
  display: 'block',
  width: 16,
  height: 16,
  margin: '7px 1px',
  accentColor: (theme.vars ?? theme).palette.primary.main,
  '&[data-variant=cell]': { margin: '6px auto' },
}));

function BooleanInput(props: InputProps): ReactNode {
  const { field, value, onChange } = props;
  const locale = useLocale();
  useStartText(props, (typed) => {
    const meant = readTyped(field, typed, locale);
    if (typeof meant === 'boolean') onChange(meant);
  });
  return (
    <Check
      {...useInputAttributes(props)}
      type="checkbox"
      aria-required={undefined}
      data-variant={props.variant}
      disabled={props.readOnly}
      checked={value === true}
      onChange={(event) => onChange(event.target.checked)}
    />
  );
}

function BooleanCell({ field, record }: CellProps): ReactNode {
  const { say } = useLocale();
  const value = record[field.name];
  if (typeof value !== 'boolean') return null;
  return (
    <span role="img" aria-label={say(value ? fieldMessages.yes() : fieldMessages.no())}>
      {value ? '✓' : ''}
    </span>
  );
}

export const booleanView: FieldView = { Input: BooleanInput, Cell: BooleanCell };
