import { useMediaQuery } from '@mui/material';
import type { AnyRecord } from '#core';
import type { Device } from '../../parts/grid/grid-types.js';
import { runHandler } from '../definition/run-handler.js';
import type { Removal } from '../menu-navigator/use-removal.js';
import type { WorkspaceState } from '../state/use-workspace.js';

export interface RowActions {
  /** A click on a row, or the cursor reaching it. */
  readonly select: (row: AnyRecord, by: Device) => void;
  /** Enter or a double click. */
  readonly open: (row: AnyRecord, by: Device) => void;
}

/** What a click and Enter mean in each mode, whichever main view shows the row. */
export function useRowActions(workspace: WorkspaceState, removal: Removal): RowActions {
  const { active, context } = workspace;
  const { handlers } = workspace.definition;
  const isPhone = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const marking = workspace.mode === 'REMOVE';
  return {
    select(row, by) {
      if (marking) return by === 'pointer' ? removal.toggle(row) : undefined;
      // On a phone the record covers the table, so only a tap opens it.
      if (by === 'keyboard' && (isPhone || row.id === active.id)) return;
      void runHandler(handlers?.select, row, context, () => {
        if (row.id !== active.id) workspace.setMode('NORMAL');
        return active.select(row, by === 'keyboard');
      });
    },
    open(row, by) {
      if (marking) return by === 'keyboard' ? removal.confirm() : undefined;
      void runHandler(
        handlers?.edit,
        row,
        context,
        async () => (await active.select(row)) && active.form.focus(),
      );
    },
  };
}
