import CloseOutlined from '@mui/icons-material/CloseOutlined';
import { Dialog, DialogTitle, IconButton } from '@mui/material';
import { type ReactNode, useId } from 'react';
import type { StackPort, View } from '#client';
import { useLocale, useTexts } from '../language/locale.js';
import { useObservable } from '../react/use-observable.js';
import { texts } from './texts.js';
import { ViewContent, webViewOf } from './view-content.js';

/** The open `modal` views, one above the other. */
export function Dialogs({ port }: { port: StackPort }): ReactNode {
  return useObservable(port.views).map((view) => <ViewDialog key={view.id} view={view} />);
}

function ViewDialog({ view }: { view: View }): ReactNode {
  const t = useTexts(texts);
  const { say } = useLocale();
  const titleId = useId();
  const title = useObservable(view.title);
  const dismiss = (): void => void view.dismiss();
  return (
    <Dialog
      open
      fullWidth
      maxWidth={webViewOf(view).width ?? 'sm'}
      onClose={dismiss}
      aria-labelledby={titleId}
    >
      <DialogTitle id={titleId} sx={{ pr: 7 }}>
        {say(title ?? '')}
      </DialogTitle>
      <ViewContent view={view} />
      <IconButton aria-label={t('close')} onClick={dismiss} sx={{ position: 'absolute', top: 13, right: 13 }}>
        <CloseOutlined fontSize="small" />
      </IconButton>
    </Dialog>
  );
}
