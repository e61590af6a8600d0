import CloudOffOutlined from '@mui/icons-material/CloudOffOutlined';
import VisibilityOutlined from '@mui/icons-material/VisibilityOutlined';
import { Alert, Button } from '@mui/material';
import type { ReactNode } from 'react';
import { useTexts } from '../../base/language/locale.js';
import { useConnection } from '../../base/live/use-live.js';
import { useNotify } from '../../base/notifications/notifier.js';
import { useMe, useServices } from '../../base/session/context.js';
import { texts } from './texts.js';

const BANNER = {
  flex: 'none',
  borderRadius: 0,
  py: 0,
  alignItems: 'center',
  '& .MuiAlert-action': { pt: 0, whiteSpace: 'nowrap' },
};

/** What the user must not overlook: a lost connection, and that they see the application as someone else. */
export function Banners(): ReactNode {
  const t = useTexts(texts);
  const { api, refreshMe } = useServices();
  const { viewedBy, username } = useMe();
  const notify = useNotify();
  const connected = useConnection();
  const stopViewing = (): void =>
    void api.request('DELETE', '/access/view-as').then(refreshMe).catch(notify.error);
  return (
    <>
      {!connected && (
        <Alert severity="warning" icon={<CloudOffOutlined fontSize="small" />} sx={BANNER}>
          {t('offline')}
        </Alert>
      )}
      {viewedBy && (
        <Alert
          severity="info"
          role="status"
          icon={<VisibilityOutlined fontSize="small" />}
          sx={BANNER}
          action={
            <Button color="inherit" variant="outlined" onClick={stopViewing}>
              {t('backTo', { user: viewedBy })}
            </Button>
          }
        >
          {t('viewingAs', { user: username })}
        </Alert>
      )}
    </>
  );
}
