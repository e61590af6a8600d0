import CloseIcon from '@mui/icons-material/CloseOutlined';
import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { texts } from './texts.js';

const Pill = styled('span')(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    display: 'inline-flex',
    alignItems: 'center',
    flex: 'none',
    maxWidth: 'min(100%, 520px)',
    height: 26,
    borderRadius: 13,
    background: palette.action.selected,
    fontSize: 12.5,
    '&[data-quiet]': { background: 'none', boxShadow: `inset 0 0 0 1px ${palette.divider}` },
    '> *': {
      all: 'unset',
      overflow: 'hidden',
      textOverflow: 'ellipsis',
      whiteSpace: 'nowrap',
      lineHeight: '26px',
      borderRadius: 13,
    },
    '> :first-of-type': { paddingLeft: 10 },
    '> :only-child': { paddingRight: 10 },
    '> button': { cursor: 'pointer', '&:hover': { color: palette.primary.main } },
    '> button.remove': {
      display: 'grid',
      placeItems: 'center',
      flex: 'none',
      width: 26,
      height: 26,
      padding: 0,
      color: palette.text.secondary,
    },
    '> :focus-visible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -1 },
  };
});

interface FilterChipProps {
  readonly text: string;
  /** For a screen reader, where the text holds symbols. */
  readonly name?: string;
  /** Outlined: it arranges rows and hides none. */
  readonly quiet?: boolean;
  readonly className?: string;
  readonly onClick?: (anchor: HTMLElement) => void;
  readonly onRemove?: () => void;
}

/** Two buttons, unlike MUI's Chip, so that the keyboard and a screen reader reach both. */
export function FilterChip({
  text,
  name = text,
  quiet,
  className = '',
  onClick,
  onRemove,
}: FilterChipProps): ReactNode {
  const t = useTexts(texts);
  return (
    <Pill className={`chip ${className}`} data-quiet={quiet || undefined} title={name}>
      {onClick ? (
        <button type="button" aria-label={name} onClick={(event) => onClick(event.currentTarget)}>
          {text}
        </button>
      ) : (
        <span>{text}</span>
      )}
      {onRemove && (
        <button type="button" className="remove" aria-label={t('remove', { name })} onClick={onRemove}>
          <CloseIcon sx={{ fontSize: 14 }} />
        </button>
      )}
    </Pill>
  );
}
