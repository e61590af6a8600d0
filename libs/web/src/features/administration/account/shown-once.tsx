import { Box, Button, Typography } from '@mui/material';
import { type ReactNode, useRef, useState } from 'react';
import { useTexts } from '../../../base/language/locale.js';
import { texts } from './texts.js';

/** A secret that the server will never send again. */
export function ShownOnce({
  hint,
  secret,
  onDone,
}: {
  hint: string;
  secret: string;
  onDone: () => unknown;
}): ReactNode {
  const t = useTexts(texts);
  const box = useRef<HTMLElement>(null);
  const [copied, setCopied] = useState(false);
  async function copy(): Promise<void> {
    try {
      await navigator.clipboard.writeText(secret);
      setCopied(true);
    } catch {
      // Over plain HTTP there is no clipboard, so the text is left selected for Ctrl+C.
      if (box.current) getSelection()?.selectAllChildren(box.current);
    }
  }
  return (
    <>
      <Typography>{hint}</Typography>
      <Box
        component="code"
        ref={box}
        sx={{
          p: 1.5,
          borderRadius: '6px',
          bgcolor: 'action.selected',
          whiteSpace: 'pre-wrap',
          overflowWrap: 'anywhere',
          userSelect: 'all',
        }}
      >
        {secret}
      </Box>
      <Box sx={{ display: 'flex', gap: 1 }}>
        <Button variant="outlined" autoFocus onClick={copy}>
          {t(copied ? 'copied' : 'copy')}
        </Button>
        <Button variant="contained" onClick={() => onDone()}>
          {t('done')}
        </Button>
      </Box>
    </>
  );
}
