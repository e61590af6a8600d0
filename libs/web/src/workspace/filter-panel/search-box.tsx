import SearchIcon from '@mui/icons-material/SearchOutlined';
import { OutlinedInput, type OutlinedInputProps } from '@mui/material';
import type { ReactNode } from 'react';
import { permits } from '#client';
import { type ContainerModel, LIMITS } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useLocale, useTexts } from '../../base/language/locale.js';
import { texts } from './texts.js';

interface SearchBoxProps extends Pick<
  OutlinedInputProps,
  'inputRef' | 'onKeyDown' | 'autoFocus' | 'sx' | 'className'
> {
  readonly container: ContainerModel;
  readonly label?: string;
  readonly value: string;
  readonly onChange: (text: string) => void;
}

/** How long typing must pause before the server is asked. */
export const SEARCH_DELAY = 180;

export function SearchBox({ container, label, onChange, ...props }: SearchBoxProps): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const rights = useAccess(container);
  const fields = container.searchFields
    .filter(({ name }) => permits(rights, { field: name }))
    .map((field) => say(field.label));
  return (
    <OutlinedInput
      {...props}
      type="search"
      size="small"
      autoComplete="off"
      placeholder={fields.join(', ') || t('search')}
      title={t('searchIn', { fields: fields.join(', ') })}
      inputProps={{
        'aria-label': label ?? t('search'),
        maxLength: LIMITS.searchLength,
        style: { textOverflow: 'ellipsis' },
      }}
      startAdornment={<SearchIcon sx={{ fontSize: 17, ml: -0.75, mr: -0.25, color: 'text.secondary' }} />}
      onChange={(event) => onChange(event.target.value)}
    />
  );
}
