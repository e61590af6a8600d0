import { styled } from '@mui/material/styles';
import { type CSSProperties, type ReactNode, useState } from 'react';
import { isUnread } from '#client';
import { type ContainerModel, fold, typeOf } from '#core';
import { useLocale, useTexts } from '../../base/language/locale.js';
import type { CellProps, FieldView, InputProps } from '../../base/modules/field-view.js';
import { valueText } from './cell-text.js';
import { ComboBox } from './combo-box.js';
import { texts } from './texts.js';
import { useTyping } from './typed-input.js';

function ChoiceInput(props: InputProps): ReactNode {
  const { field, value, onChange } = props;
  const t = useTexts(texts);
  const locale = useLocale();
  const [open, setOpen] = useState(props.startText !== undefined);
  const shown = valueText(field, value, locale);
  const typing = useTyping(props, shown);
  const query = isUnread(value) || typing.active ? fold(typing.text) : '';
  const starts = (label: string): number => Number(fold(label).startsWith(query));
  const options = (typeOf(field).values?.(field) ?? [])
    .map((choice) => ({
      label: valueText(field, choice, locale),
      current: choice === value,
      choose() {
        typing.stop();
        onChange(choice);
      },
    }))
    .filter(({ label }) => fold(label).includes(query))
    .sort((a, b) => starts(b.label) - starts(a.label));
  return (
    <ComboBox
      of={props}
      text={typing.text}
      open={open}
      options={options}
      suggest={query !== ''}
      note={options.length ? undefined : t('noMatch')}
      onType={typing.type}
      onOpen={setOpen}
      onLeave={typing.stop}
    />
  );
}

const Badge = styled('span')({
  display: 'inline-flex',
  alignItems: 'center',
  gap: 6,
  padding: '0 8px',
  borderRadius: 10,
  background: 'color-mix(in srgb, var(--tone) 14%, transparent)',
  fontSize: 12,
  lineHeight: '20px',
  '&::before': { content: '""', width: 6, height: 6, borderRadius: 3, background: 'var(--tone)' },
});

const TONES = { first: '#8a919c', underWay: '#3b82f6', done: '#22a06b', aside: '#d9634c' };

/** A state's colour follows from the actions: where records start, pass through, are meant to end, or end otherwise. */
function toneOf(container: ContainerModel, state: string, first: unknown): string {
  const moves = [...container.actions.values()].filter(({ to }) => to);
  const isEnd = (known: string | undefined): boolean =>
    !moves.some(({ from }) => from?.includes(known ?? ''));
  if (state === first) return TONES.first;
  if (!isEnd(state)) return TONES.underWay;
  return moves.find(({ to }) => isEnd(to))?.to === state ? TONES.done : TONES.aside;
}

function ChoiceCell({ field, record, container }: CellProps): ReactNode {
  const value = record[field.name];
  const label = valueText(field, value, useLocale());
  if (typeof value !== 'string' || container?.definition.states?.field !== field.name) return label;
  return (
    <Badge style={{ '--tone': toneOf(container, value, field.default) } as CSSProperties}>{label}</Badge>
  );
}

export const choiceView: FieldView = { Input: ChoiceInput, Cell: ChoiceCell };
