import { Box } from '@mui/material';
import {
  type ComponentType,
  type ReactNode,
  type Ref,
  Suspense,
  useId,
  useImperativeHandle,
  useRef,
} from 'react';
import type { ContainerModel } from '#core';
import { useAccess } from '../../base/access/access.js';
import { Boundary } from '../../base/states/boundary.js';
import { Failure, Loading } from '../../base/states/states.js';
import type { TableHandle } from '../../parts/record-table/record-table.js';
import type { WorkspaceContext } from '../definition/define-workspace.js';
import type { WorkspaceList } from '../react-admin/use-workspace-list.js';

interface OwnMainViewProps {
  readonly container: ContainerModel;
  readonly view: ComponentType<WorkspaceContext>;
  readonly context: WorkspaceContext;
  readonly list: WorkspaceList;
  readonly ref: Ref<TableHandle>;
}

const ROWS = '.RaDatagrid-row, .RaDataTable-row, .MuiList-root > li';

const FRAME = {
  flex: 1,
  minHeight: 0,
  overflow: 'auto',
  outline: 0,
  // react-admin lays its bulk buttons over whatever is above the table, and here nothing is. They cover the
  // headers instead: if they took room, the first tick would move another row under the pointer.
  '& div:has(> .RaBulkActionsToolbar-toolbar)': { position: 'sticky', top: 0, zIndex: 3 },
  '& div > .RaBulkActionsToolbar-toolbar.MuiToolbar-root': {
    left: 44,
    pl: 0.5,
    transform: 'none',
    borderRadius: 0,
    '&:not(.RaBulkActionsToolbar-collapsed)': { height: 34, minHeight: 34 },
  },
  '& > .MuiTablePagination-root': {
    display: 'block',
    position: 'sticky',
    bottom: 0,
    zIndex: 2,
    bgcolor: 'background.paper',
    borderTop: 1,
    borderColor: 'divider',
    '& .MuiToolbar-root': { minHeight: 36 },
  },
} as const;

/** An application's view in the place of the table. In a stock list it marks the active row, and hides the hidden columns. */
export function OwnMainView({ container, view: View, context, list, ref }: OwnMainViewProps): ReactNode {
  const id = useId();
  const frame = useRef<HTMLDivElement>(null);
  useImperativeHandle(ref, () => ({
    focus: () => frame.current?.focus({ preventScroll: true }),
    showRow: () => frame.current?.scrollTo(0, 0),
    cursorRecord: () => undefined,
  }));
  const { fields } = useAccess();
  const hidden = container.stored
    .filter(({ name }) => !fields[name])
    .map(({ name }) => ({ [`& .column-${name}`]: { display: 'none' } }));

  const place = 1 + (list.rows?.findIndex((row) => row.id === context.record?.id) ?? -1);
  // A plain rule, since Emotion reports every `:nth-child` as a fault.
  const marked = `[data-view="${id}"] :nth-child(${place} of ${ROWS}) { background: var(--mui-palette-action-selected) }`;
  return (
    <Box ref={frame} tabIndex={-1} data-view={id} sx={[FRAME, ...hidden]}>
      <style>{marked}</style>
      {list.error && <Failure error={list.error} retry={list.refetch} />}
      <Boundary>
        <Suspense fallback={<Loading />}>
          <View {...context} />
        </Suspense>
      </Boundary>
    </Box>
  );
}
