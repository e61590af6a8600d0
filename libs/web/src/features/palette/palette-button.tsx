import SearchOutlined from '@mui/icons-material/SearchOutlined';
import { Box, Button } from '@mui/material';
import { type ReactNode, useEffect, useState } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { Boundary } from '../../base/states/boundary.js';
import { texts } from '../../parts/shell/texts.js';
import { Palette } from './palette.js';

const WIDE_ONLY = { display: { xs: 'none', sm: 'inline' } };

/** Opens the palette, as Ctrl+K does. */
export function PaletteButton(): ReactNode {
  const caption = useTexts(texts)('goTo');
  const [open, setOpen] = useState(false);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      // By its place too, since a Russian layout has no K.
      const isK = event.key === 'k' || (event.code === 'KeyK' && !/^[a-z]$/.test(event.key));
      if (!isK || !(event.ctrlKey || event.metaKey) || event.altKey || event.shiftKey) return;
      event.preventDefault();
      // What it opens would be hidden behind a dialog.
      const isCovered = document.querySelector('.MuiDialog-root') !== null;
      setOpen((was) => !was && !isCovered);
    };
    addEventListener('keydown', onKey, true);
    return () => removeEventListener('keydown', onKey, true);
  }, []);
  return (
    <>
      <Button
        aria-label={caption}
        aria-keyshortcuts="Control+K"
        onClick={() => setOpen(true)}
        sx={{
          flex: 'none',
          gap: 0.75,
          px: 1,
          color: 'text.secondary',
          fontWeight: 400,
          bgcolor: 'action.hover',
        }}
      >
        <SearchOutlined fontSize="small" />
        <Box component="span" sx={{ ...WIDE_ONLY, mr: { md: 5 } }}>
          {caption}
        </Box>
        <Box
          component="kbd"
          data-keys={navigator.userAgent.includes('Mac') ? '⌘K' : 'Ctrl K'}
          sx={{ ...WIDE_ONLY, font: 'inherit', fontSize: 11, '&::after': { content: 'attr(data-keys)' } }}
        />
      </Button>
      {open && (
        <Boundary>
          <Palette onClose={() => setOpen(false)} />
        </Boundary>
      )}
    </>
  );
}
