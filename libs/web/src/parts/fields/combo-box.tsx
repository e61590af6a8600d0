import ExpandIcon from '@mui/icons-material/ExpandMore';
import Popper from '@mui/material/Popper';
import { styled } from '@mui/material/styles';
import { type KeyboardEvent, type ReactNode, useEffect, useId, useRef, useState } from 'react';
import type { InputProps } from '../../base/modules/field-view.js';
import { Control, useInputAttributes } from './control.js';

export interface Option {
  readonly label: string;
  readonly hint?: string;
  readonly current?: boolean;
  /** It opens something instead of being a value, so it is never taken in passing. */
  readonly command?: boolean;
  choose(): void;
}

interface ComboBoxProps {
  readonly of: InputProps;
  readonly text: string;
  readonly open: boolean;
  readonly options: readonly Option[];
  /** Whether the options answer text that was typed, so that Enter and Tab take the first. */
  readonly suggest: boolean;
  readonly note?: string;
  readonly onType: (text: string) => void;
  readonly onOpen: (open: boolean) => void;
  readonly onLeave: () => void;
  readonly children?: ReactNode;
}

const Panel = styled('div')(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    margin: '4px 0',
    maxWidth: 'min(480px, 96vw)',
    border: `1px solid ${palette.divider}`,
    borderRadius: 8,
    overflow: 'hidden',
    background: palette.background.paper,
    boxShadow: '0 6px 24px rgb(0 0 0 / 0.2)',
    fontSize: 13,
    '& ul': { margin: 0, padding: 4, maxHeight: 236, overflowY: 'auto', '&:empty': { display: 'none' } },
    '& li': {
      display: 'flex',
      justifyContent: 'space-between',
      gap: 16,
      padding: '5px 8px',
      borderRadius: 4,
      cursor: 'pointer',
      whiteSpace: 'nowrap',
    },
    '& li:hover': { background: palette.action.hover },
    '& li[aria-selected=true]': { background: palette.action.selected },
    '& li[data-current]': { fontWeight: 600 },
    '& li[data-command]': { color: palette.primary.main },
    '& small': { color: palette.text.secondary, fontSize: 12, overflow: 'hidden', textOverflow: 'ellipsis' },
    '& p': { margin: 0, padding: '6px 12px', color: palette.text.secondary, fontSize: 12 },
  };
});

/** A text input with a list. Unlike MUI's Autocomplete it keeps unmatched text, takes a match on Tab, and fits a grid cell. */
export function ComboBox({
  of: props,
  text,
  open,
  options,
  suggest,
  note,
  onType,
  onOpen,
  onLeave,
  children,
}: ComboBoxProps): ReactNode {
  const listId = useId();
  const input = useRef<HTMLInputElement>(null);
  const [box, setBox] = useState<HTMLDivElement | null>(null);
  const [moved, setMoved] = useState<number>();
  const first = suggest ? options.findIndex(({ command }) => !command) : -1;
  const active = open ? (moved ?? first) : -1;
  useEffect(() => {
    document.getElementById(`${listId}-${active}`)?.scrollIntoView({ block: 'nearest' });
  }, [listId, active]);

  const show = (shown: boolean): void => {
    setMoved(undefined);
    onOpen(shown);
  };
  const choose = (option: Option): void => {
    show(false);
    option.choose();
  };

  function onKeyDown(event: KeyboardEvent): void {
    if (props.readOnly || event.nativeEvent.isComposing) return;
    const { key } = event;
    const option = options[active];
    const step = { ArrowDown: 1, ArrowUp: -1 }[key];
    if (step && open) {
      event.preventDefault();
      setMoved((Math.max(active, step < 0 ? 0 : -1) + step + options.length) % (options.length || 1));
    } else if (key === 'ArrowDown' && (event.altKey || props.variant !== 'cell')) {
      event.preventDefault();
      show(true);
    } else if (key === 'Escape' && open) {
      event.preventDefault();
      event.stopPropagation();
      show(false);
    } else if (option && (key === 'Enter' || (key === 'Tab' && !option.command))) {
      if (key === 'Enter') event.preventDefault();
      if (option.command) event.stopPropagation();
      choose(option);
    }
  }

  return (
    <Control of={props} ref={setBox}>
      <input
        ref={input}
        {...useInputAttributes(props)}
        role="combobox"
        aria-autocomplete="list"
        aria-expanded={open}
        aria-controls={open ? listId : undefined}
        aria-activedescendant={options[active] && `${listId}-${active}`}
        value={text}
        onKeyDown={onKeyDown}
        onChange={(event) => {
          show(true);
          onType(event.target.value);
        }}
        onClick={() => {
          if (open || props.readOnly) return;
          input.current?.select();
          show(true);
        }}
        onBlur={() => {
          show(false);
          onLeave();
          props.onBlur?.();
        }}
      />
      {children}
      {!props.readOnly && (
        <ExpandIcon
          sx={{ fontSize: 18, mr: 0.5, color: 'text.secondary', cursor: 'pointer' }}
          onMouseDown={(event) => {
            event.preventDefault();
            input.current?.focus();
            show(!open);
          }}
        />
      )}
      {open && box && (
        <Popper open role="presentation" anchorEl={box} placement="bottom-start" sx={{ zIndex: 'tooltip' }}>
          {/* The focus stays in the input, and a grid around it must not take the click for its own. */}
          <Panel
            style={{ minWidth: box.offsetWidth }}
            onClick={(event) => event.stopPropagation()}
            onPointerDown={(event) => event.stopPropagation()}
            onMouseDown={(event) => {
              event.preventDefault();
              event.stopPropagation();
            }}
          >
            <ul id={listId} role="listbox" aria-label={input.current?.ariaLabel ?? undefined}>
              {options.map((option, index) => (
                <li
                  key={index}
                  id={`${listId}-${index}`}
                  role="option"
                  aria-selected={index === active}
                  data-current={option.current || undefined}
                  data-command={option.command}
                  onClick={() => choose(option)}
                >
                  {option.label}
                  {option.hint && <small>{option.hint}</small>}
                </li>
              ))}
            </ul>
            {note && <p role="status">{note}</p>}
          </Panel>
        </Popper>
      )}
    </Control>
  );
}
