import { Button } from '@mui/material';
import type { ReactNode } from 'react';
import { permits } from '#client';
import { useAccess } from '../../base/access/access.js';
import { useTexts } from '../../base/language/locale.js';
import { RecordTable } from '../../parts/record-table/record-table.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { texts } from './texts.js';
import type { RowActions } from './use-row-actions.js';

/** The main table, which is the main view unless the definition has another. */
export function MainTable({ workspace, rows }: { workspace: WorkspaceState; rows: RowActions }): ReactNode {
  const t = useTexts(texts);
  const { container, table, selection, active, edits, parts } = workspace;
  const rights = useAccess(container);
  const marking = workspace.mode === 'REMOVE';

  const advice = Object.keys(table.query.filter).length ? (
    <Button variant="outlined" onClick={() => table.onQuery({ filter: {} })}>
      {t('clearFilter')}
    </Button>
  ) : (
    permits(rights, { action: 'create' }) && (
      <Button variant="outlined" onClick={() => void active.create()}>
        {t('addFirst')}
      </Button>
    )
  );

  return (
    <RecordTable
      table={table}
      selection={selection}
      marking={marking}
      advice={advice}
      ref={parts.table}
      activeId={active.id}
      onCursor={rows.select}
      onOpen={rows.open}
      edits={edits}
    />
  );
}
