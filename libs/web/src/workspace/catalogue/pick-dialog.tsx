import { DialogContent } from '@mui/material';
import type { ReactNode } from 'react';
import type { PickParams } from '#client';
import type { AnyRecord } from '#core';
import type { ViewProps } from '../../base/modules/web-module.js';
import { useContainer } from '../../base/session/context.js';
import { Catalogue } from './catalogue.js';

/** What `PickRecord` shows. */
export default function PickDialog({ params, view }: ViewProps<PickParams, AnyRecord>): ReactNode {
  return (
    <DialogContent sx={{ p: 0, height: 480 }}>
      <Catalogue
        container={useContainer(params.container)}
        filter={params.filter}
        onPick={(record) => view.close(record)}
      />
    </DialogContent>
  );
}
