import { Button, useMediaQuery } from '@mui/material';
import type { ReactNode } from 'react';
import { permits } from '#client';
import type { AnyRecord, Values } from '#core';
import { useAccess } from '../../base/access/access.js';
import { useTexts } from '../../base/language/locale.js';
import type { Device } from '../../parts/grid/grid-types.js';
import { RecordTable } from '../../parts/record-table/record-table.js';
import { runHandler } from '../definition/run-handler.js';
import type { Removal } from '../menu-navigator/use-removal.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import { texts } from './texts.js';

/** The main table, with what a click and Enter mean in each mode. */
export function MainTable({
  workspace,
  removal,
}: {
  workspace: WorkspaceState;
  removal: Removal;
}): ReactNode {
  const t = useTexts(texts);
  const { container, table, selection, active, context, parts } = workspace;
  const { handlers } = workspace.definition;
  const rights = useAccess(container);
  const isPhone = useMediaQuery((theme) => theme.breakpoints.down('sm'));
  const marking = workspace.mode === 'REMOVE';

  function select(row: AnyRecord, by: Device): void {
    if (marking) return by === 'pointer' ? removal.toggle(row) : undefined;
    // On a phone the record covers the table, so only a tap opens it.
    if (by === 'keyboard' && (isPhone || row.id === active.id)) return;
    void runHandler(handlers?.select, row, context, () => {
      if (row.id !== active.id) workspace.setMode('NORMAL');
      return active.select(row, by === 'keyboard');
    });
  }

  function open(row: AnyRecord, by: Device): void {
    if (marking) return by === 'keyboard' ? removal.confirm() : undefined;
    void runHandler(
      handlers?.edit,
      row,
      context,
      async () => (await active.select(row)) && active.form.focus(),
    );
  }

  const save = (row: AnyRecord, changes: Values): Promise<AnyRecord> =>
    handlers?.change?.(row, changes, context) ??
    context.api.of(container).update(row.id, { ...changes, version: row.version });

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
      onCursor={select}
      onOpen={open}
      onSave={marking ? undefined : save}
    />
  );
}
