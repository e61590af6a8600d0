import { Box, useMediaQuery } from '@mui/material';
import { styled } from '@mui/material/styles';
import type { ReactNode } from 'react';
import { Group, Panel, Separator } from 'react-resizable-panels';
import { useTexts } from '../../base/language/locale.js';
import { usePreference } from '../../base/preferences/preferences.js';
import { texts } from './texts.js';

interface SplitProps {
  /** Under this name the size of the second pane is remembered. */
  readonly name: string;
  readonly orientation: 'horizontal' | 'vertical';
  /** The second pane's share in percent, until the user drags the divider. */
  readonly share: number;
  readonly first: ReactNode;
  readonly second: ReactNode;
}

const Divider = styled(Separator)(({ theme }) => {
  const { palette } = theme.vars ?? theme;
  return {
    flexBasis: '3px !important',
    background: palette.divider,
    outline: 0,
    '&:focus-visible, &[data-separator=hover], &[data-separator=active]': {
      background: palette.primary.main,
    },
  };
});

const CLIPPED = { overflow: 'hidden' } as const;

function Split({ name, orientation, share, first, second }: SplitProps): ReactNode {
  const t = useTexts(texts);
  const [size, setSize] = usePreference(`panes.${name}`, share);
  return (
    <Group
      orientation={orientation}
      style={{ flex: 1, minHeight: 0 }}
      onLayoutChanged={(layout, { isUserInteraction }) => {
        const dragged = layout[`${name}.second`];
        if (isUserInteraction && dragged) setSize(Math.round(dragged));
      }}
    >
      <Panel id={`${name}.first`} minSize="15%" style={CLIPPED}>
        {first}
      </Panel>
      {second && <Divider aria-label={t('resize')} />}
      {second && (
        <Panel id={`${name}.second`} minSize="15%" defaultSize={`${size}%`} style={CLIPPED}>
          {second}
        </Panel>
      )}
    </Group>
  );
}

interface PanesProps {
  readonly name: string;
  readonly recordShare: number | undefined;
  /** The filter panel, which belongs to the table. */
  readonly above: ReactNode;
  readonly table: ReactNode;
  /** The user is marking rows, so nothing may cover them. */
  readonly marking: boolean;
  readonly catalogue: ReactNode;
  readonly record: ReactNode;
}

const COLUMN = { display: 'flex', flexDirection: 'column', flex: 1, minHeight: 0 } as const;

/** The table, with the catalogue beside it and the record below. On a phone those two cover it, and it keeps its place. */
export function Panes({
  name,
  recordShare = 44,
  above,
  table,
  marking,
  catalogue,
  record,
}: PanesProps): ReactNode {
  const isPhone = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  if (!isPhone) {
    const tables = (
      <Split
        name={`${name}.catalogue`}
        orientation="horizontal"
        share={40}
        first={table}
        second={catalogue}
      />
    );
    return (
      <>
        {above}
        <Split
          name={`${name}.record`}
          orientation="vertical"
          share={recordShare}
          first={tables}
          second={record}
        />
      </>
    );
  }
  const covered = Boolean(record) && !marking;
  return (
    <Box sx={{ ...COLUMN, position: 'relative' }}>
      <Box inert={covered} sx={{ ...COLUMN, visibility: covered ? 'hidden' : undefined }}>
        {above}
        {table}
      </Box>
      {covered && (
        <Box sx={{ ...COLUMN, position: 'absolute', inset: 0, '& > *': { flex: '1 1 0', minHeight: 0 } }}>
          {catalogue}
          {record}
        </Box>
      )}
    </Box>
  );
}
