import { Box } from '@mui/material';
import { type ComponentType, type ReactNode, type Ref, Suspense, useImperativeHandle, useRef } from 'react';
import { Boundary } from '../../base/states/boundary.js';
import { Failure, Loading } from '../../base/states/states.js';
import type { TableHandle } from '../../parts/record-table/record-table.js';
import type { WorkspaceContext } from '../definition/define-workspace.js';
import type { WorkspaceList } from '../react-admin/use-workspace-list.js';

interface OwnMainViewProps {
  readonly view: ComponentType<WorkspaceContext>;
  readonly context: WorkspaceContext;
  readonly list: WorkspaceList;
  readonly ref: Ref<TableHandle>;
}

const ROWS = '.RaDatagrid-row, .RaDataTable-row, .RaSimpleList-root > li';

const FRAME = {
  flex: 1,
  minHeight: 0,
  overflow: 'auto',
  outline: 0,
  // react-admin lays its bulk buttons over whatever is above the table, and here nothing is.
  '& div:has(> .RaBulkActionsToolbar-toolbar)': { position: 'static' },
  '& .RaBulkActionsToolbar-toolbar': { position: 'static !important', transform: 'none !important' },
} as const;

/** An application's view in the place of the table. It scrolls, and marks the active record's row in a stock list. */
export function OwnMainView({ view: View, context, list, ref }: OwnMainViewProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => ({
    focus: () => frame.current?.focus({ preventScroll: true }),
    showRow: () => frame.current?.scrollTo(0, 0),
    cursorRecord: () => undefined,
  }));
  const place = 1 + (list.rows?.findIndex(({ id }) => id === context.record?.id) ?? -1);
  return (
    <Box
      ref={frame}
      tabIndex={-1}
      sx={{ ...FRAME, [`& :nth-child(${place} of ${ROWS})`]: { bgcolor: 'action.selected' } }}
    >
      {list.error && <Failure error={list.error} retry={list.refetch} />}
      <Boundary>
        <Suspense fallback={<Loading />}>
          <View {...context} />
        </Suspense>
      </Boundary>
    </Box>
  );
}
