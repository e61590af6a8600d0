import { styled } from '@mui/material/styles';
import { type ReactNode, useId } from 'react';
import { type Level, LEVELS } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { texts } from './texts.js';

const colour = (name: string): string => `var(--mui-palette-${name})`;
const TONES = {
  HIDE: {
    background: `color-mix(in srgb, ${colour('text-primary')} 11%, transparent)`,
    color: colour('text-primary'),
  },
  READ: {
    background: `color-mix(in srgb, ${colour('primary-main')} 20%, transparent)`,
    color: colour('text-primary'),
  },
  EDIT: { background: colour('primary-main'), color: colour('primary-contrastText') },
};

const Segments = styled('div')({
  display: 'inline-grid',
  flex: 'none',
  gridAutoFlow: 'column',
  gridAutoColumns: '1fr',
  minWidth: 168,
  padding: 1,
  border: `1px solid ${colour('divider')}`,
  borderRadius: 6,
  background: colour('background-paper'),
  '& label': {
    position: 'relative',
    padding: '0 6px',
    borderRadius: 4,
    color: colour('text-secondary'),
    fontSize: 12,
    fontWeight: 400,
    lineHeight: '20px',
    textAlign: 'center',
  },
  '& input': {
    position: 'absolute',
    inset: 0,
    width: '100%',
    height: '100%',
    margin: 0,
    opacity: 0,
    cursor: 'pointer',
  },
  '& input:disabled': { cursor: 'default' },
  '& label:has(:enabled:not(:checked)):hover': { background: colour('action-hover') },
  '& label:has(:disabled:not(:checked))': { opacity: 0.35 },
  '& label:has(:focus-visible)': { outline: `2px solid ${colour('primary-main')}`, outlineOffset: 1 },
  ...Object.fromEntries(
    LEVELS.map((level) => [`& label:has([value=${level}]:checked)`, { ...TONES[level], fontWeight: 500 }]),
  ),
  '@media (pointer: coarse)': { '& label': { lineHeight: '30px' } },
});

interface LevelSwitchProps {
  readonly label: string;
  /** Nothing, where the parts that it stands for differ. */
  readonly value: Level | undefined;
  readonly possible?: readonly Level[];
  /** An action has two positions: hidden and allowed. */
  readonly isAction?: boolean;
  /** Without it the switch is read-only. */
  readonly onChange?: (level: Level) => void;
}

export function LevelSwitch({
  label,
  value,
  possible = LEVELS,
  isAction,
  onChange,
}: LevelSwitchProps): ReactNode {
  const t = useTexts(texts);
  const name = useId();
  return (
    <Segments role="radiogroup" aria-label={label}>
      {LEVELS.filter((level) => !isAction || level !== 'READ').map((level) => (
        <label key={level}>
          <input
            type="radio"
            name={name}
            value={level}
            checked={level === value}
            disabled={!onChange || !possible.includes(level)}
            onChange={() => onChange?.(level)}
          />
          {t(isAction && level === 'EDIT' ? 'allow' : level)}
        </label>
      ))}
    </Segments>
  );
}

const Badge = styled('span')({
  display: 'inline-block',
  minWidth: 54,
  padding: '0 8px',
  borderRadius: 4,
  fontSize: 12,
  fontWeight: 500,
  lineHeight: '20px',
  textAlign: 'center',
});

export function LevelBadge({ level, isAction }: { level: Level; isAction?: boolean }): ReactNode {
  return (
    <Badge style={TONES[level]}>{useTexts(texts)(isAction && level === 'EDIT' ? 'allow' : level)}</Badge>
  );
}
