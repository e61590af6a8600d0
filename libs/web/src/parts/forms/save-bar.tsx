import { Box, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { useFormState, useOpenForm } from './record-form.js';
import { texts } from './texts.js';

/** Says how the form stands, and offers Discard and Save while there is something to save. */
export function SaveBar(): ReactNode {
  const form = useOpenForm();
  const t = useTexts(texts);
  const phase = useFormState((state) => state.phase);
  const editable = useFormState((state) => state.editable);
  const { dirty, creating } = form;
  const changed = phase === 'restored' ? 'restored' : 'unsaved';
  const status = dirty ? changed : phase === 'saved' ? 'saved' : !editable && 'readOnly';
  return (
    <Box
      sx={{
        display: 'flex',
        flex: 'none',
        alignItems: 'center',
        gap: 1,
        '& button': { minHeight: 26, height: 26 },
      }}
    >
      <Box
        role="status"
        sx={{
          display: { xs: dirty ? 'none' : 'block', sm: 'block' },
          fontSize: 12,
          whiteSpace: 'nowrap',
          color: dirty ? 'warning.main' : 'text.secondary',
        }}
      >
        {status && t(status)}
      </Box>
      {(dirty || creating) && (
        <>
          <Button color="secondary" onClick={form.discard}>
            {t(dirty ? 'discard' : 'cancel')}
          </Button>
          <Button
            variant="contained"
            title="Ctrl+S"
            aria-keyshortcuts="Control+S Control+Enter"
            aria-busy={phase === 'saving'}
            onClick={() => void form.save()}
          >
            {t('save')}
          </Button>
        </>
      )}
    </Box>
  );
}
