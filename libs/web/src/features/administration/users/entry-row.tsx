import CloseIcon from '@mui/icons-material/CloseOutlined';
import { Box, IconButton } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../../base/language/locale.js';
import { texts } from './texts.js';

export const ENTRIES = { display: 'grid', gap: 0.75, justifyItems: 'start' } as const;

interface EntryRowProps {
  readonly name: string;
  readonly onRemove?: () => void;
  readonly children: ReactNode;
}

/** One entry of a list that is edited in place. */
export function EntryRow({ name, onRemove, children }: EntryRowProps): ReactNode {
  const label = useTexts(texts)('remove', { name });
  return (
    <Box sx={{ display: 'flex', alignItems: 'start', gap: 0.5, width: '100%' }}>
      <Box
        sx={{
          flex: 1,
          display: 'grid',
          gridTemplateColumns: { xs: 'minmax(0, 1fr)', sm: 'repeat(auto-fit, minmax(150px, 1fr))' },
          gap: 0.75,
          alignItems: 'center',
        }}
      >
        {children}
      </Box>
      {onRemove && (
        <IconButton aria-label={label} title={label} onClick={onRemove}>
          <CloseIcon fontSize="small" />
        </IconButton>
      )}
    </Box>
  );
}
