import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { UNDO_LIMIT } from '../../parts/table-state/restore.js';
import { texts } from './texts.js';
import type { Removal } from './use-removal.js';

const BAR = {
  display: 'flex',
  flexWrap: 'wrap',
  alignItems: 'center',
  gap: 1,
  px: 1.5,
  py: 0.75,
  borderBottom: 1,
  borderColor: 'divider',
  bgcolor: 'color-mix(in srgb, var(--mui-palette-error-main) 9%, transparent)',
} as const;

/** Says what `REMOVE` mode does, and holds its one confirmation. */
export function RemovalBar({ removal }: { removal: Removal }): ReactNode {
  const t = useTexts(texts);
  const { count, obstacle, busy } = removal;
  return (
    <Box sx={BAR}>
      <Button
        variant="contained"
        color="error"
        disabled={!count || busy || obstacle !== undefined}
        onClick={removal.confirm}
      >
        {t('deleteRows', { count })}
      </Button>
      <Button color="inherit" onClick={removal.cancel}>
        {t('cancel')}
      </Button>
      <span role="status">
        {obstacle ?? (count > UNDO_LIMIT ? t('noUndo', { count: UNDO_LIMIT }) : t('marking'))}
      </span>
    </Box>
  );
}
