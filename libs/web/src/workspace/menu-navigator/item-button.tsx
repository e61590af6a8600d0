import { ButtonBase, Tooltip } from '@mui/material';
import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { keysText } from '../../base/keyboard/shortcuts.js';
import type { Item } from './item.js';

const Frame = styled(ButtonBase)(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    flex: 'none',
    gap: 6,
    height: 30,
    padding: '0 9px',
    borderRadius: 6,
    font: 'inherit',
    fontWeight: 500,
    whiteSpace: 'nowrap',
    '& svg': { fontSize: 18, color: palette.text.secondary },
    '&:hover': { background: palette.action.hover },
    '&:focus-visible': { outline: `2px solid ${palette.primary.main}`, outlineOffset: -2 },
    '&[data-section=actions]': {
      margin: '0 2px',
      padding: '0 12px',
      color: palette.primary.main,
      boxShadow: 'inset 0 0 0 1px color-mix(in srgb, currentcolor 45%, transparent)',
    },
    '&[aria-pressed=true]': {
      background: palette.action.selected,
      '&, & svg': { color: palette.primary.main },
    },
    '&[aria-disabled=true]': {
      cursor: 'default',
      background: 'none',
      '&, & svg': { color: palette.text.disabled },
    },
    '& b': {
      minWidth: 16,
      borderRadius: 8,
      fontSize: 11,
      lineHeight: '16px',
      background: palette.primary.main,
      color: palette.primary.contrastText,
    },
    '@container rest (max-width: 420px)': { '& svg + span': { display: 'none' } },
    '@container toolbar (max-width: 860px)': {
      height: 36,
      // An action's icon is not one that everyone knows, and a finger brings up no tooltip.
      '&:not([data-section=actions]) svg + span': { display: 'none' },
    },
  };
});

/** A disabled button stays in reach, so that pointing at it, focusing it or tapping it says why. */
export function ItemButton({ item, onRun }: { item: Item; onRun: (byKey: boolean) => void }): ReactNode {
  const { label, icon: Icon, shortcut, disabled } = item;
  const title =
    disabled ?? [item.hint ?? label, shortcut && keysText(shortcut)].filter(Boolean).join('  ·  ');
  return (
    <Tooltip describeChild disableInteractive title={title}>
      <Frame
        disableRipple
        data-item={item.name}
        data-section={item.section}
        aria-label={label}
        aria-keyshortcuts={shortcut}
        aria-pressed={item.pressed}
        aria-disabled={disabled ? true : undefined}
        onClick={(event) => onRun(event.detail === 0)}
      >
        {Icon && <Icon />}
        {!item.compact && <span>{label}</span>}
        {item.badge ? <b>{item.badge}</b> : null}
      </Frame>
    </Tooltip>
  );
}
