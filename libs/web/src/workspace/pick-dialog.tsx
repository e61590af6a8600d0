import { DialogContent } from '@mui/material';
import type { ReactNode } from 'react';
import type { PickParams } from '#client';
import type { AnyRecord } from '#core';
import { useContainer } from '../application/context.js';
import type { ViewProps } from '../views/web-module.js';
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
