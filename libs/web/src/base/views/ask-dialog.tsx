import { Button, DialogActions, DialogContent } from '@mui/material';
import type { ReactNode } from 'react';
import type { AskParams } from '#client';
import { useLocale, useTexts } from '../language/locale.js';
import type { ViewProps } from '../modules/web-module.js';
import { texts } from './texts.js';

export function AskDialog({ params, view }: ViewProps<AskParams, boolean>): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const { detail, yes = t('yes'), no = t('no'), danger } = params;
  return (
    <>
      {detail && <DialogContent sx={{ color: 'text.secondary' }}>{say(detail)}</DialogContent>}
      <DialogActions>
        <Button color="inherit" onClick={() => view.close(false)}>
          {say(no)}
        </Button>
        <Button
          autoFocus
          variant="contained"
          color={danger ? 'error' : 'primary'}
          onClick={() => view.close(true)}
        >
          {say(yes)}
        </Button>
      </DialogActions>
    </>
  );
}
