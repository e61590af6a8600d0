import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { type ContainerModel, type Grant, type Level, type PartKind, partNames } from '#core';
import { useTexts } from '../../../base/language/locale.js';
import { commonLevel, possibleLevels, shownLevel, withParts } from './grant-edits.js';
import { LevelSwitch } from './level-switch.js';
import { texts } from './texts.js';
import { usePartLabel } from './use-part-label.js';

const Group = styled('div')({
  minWidth: 0,
  '& .parts': { columnWidth: 300, columnGap: 32 },
  '& .part': { display: 'flex', alignItems: 'center', gap: 8, padding: '2px 0', breakInside: 'avoid' },
  '& .part > span': {
    flex: 1,
    minWidth: 0,
    overflow: 'hidden',
    textOverflow: 'ellipsis',
    whiteSpace: 'nowrap',
  },
  '& .part:hover': { background: 'var(--mui-palette-action-hover)' },
  '& > .part': {
    marginBottom: 4,
    paddingBottom: 5,
    borderBottom: '1px solid var(--mui-palette-divider)',
    fontWeight: 600,
  },
});

interface GrantPartsProps {
  readonly container: ContainerModel;
  readonly grant: Grant;
  readonly kind: PartKind;
  readonly onChange?: (grant: Grant) => void;
}

/** A switch for each of a grant's fields, tabs or actions, under one for all of them. */
export function GrantParts({ container, grant, kind, onChange }: GrantPartsProps): ReactNode {
  const t = useTexts(texts);
  const labelOf = usePartLabel(container);
  const names = partNames(container, kind);
  const row = (label: string, parts: readonly string[]): ReactNode => (
    <div className="part" key={parts.join()}>
      <span title={label}>{label}</span>
      <LevelSwitch
        label={label}
        isAction={kind === 'actions'}
        value={commonLevel(parts.map((name) => shownLevel(grant, kind, name)))}
        possible={parts.flatMap((name) => possibleLevels(container, grant, kind, name))}
        onChange={onChange && ((level: Level) => onChange(withParts(container, grant, kind, parts, level)))}
      />
    </div>
  );
  return (
    <Group role="group" aria-label={t(kind)}>
      {row(t(`all_${kind}`), names)}
      <div className="parts">{names.map((name) => row(labelOf(kind, name), [name]))}</div>
    </Group>
  );
}
