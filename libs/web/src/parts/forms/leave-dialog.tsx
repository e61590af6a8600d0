import { Button, DialogActions, DialogContent } from '@mui/material';
import { type ReactNode, useEffect } from 'react';
import { useTexts } from '../../base/language/locale.js';
import type { ViewProps } from '../../base/modules/web-module.js';
import { texts } from './texts.js';

export function LeaveDialog({
  params,
  view,
}: ViewProps<{ name: string; count?: number }, 'save' | 'discard'>): ReactNode {
  const t = useTexts(texts);
  useEffect(() => view.title.set(t('leaveTitle')), [view, t]);
  return (
    <>
      <DialogContent>
        {t((params.count ?? 1) > 1 ? 'leaveRows' : 'leaveDetail', { name: params.name })}
      </DialogContent>
      <DialogActions>
        <Button color="error" sx={{ mr: 'auto' }} onClick={() => view.close('discard')}>
          {t('discard')}
        </Button>
        <Button color="secondary" onClick={() => view.close()}>
          {t('stay')}
        </Button>
        <Button variant="contained" autoFocus onClick={() => view.close('save')}>
          {t('save')}
        </Button>
      </DialogActions>
    </>
  );
}
