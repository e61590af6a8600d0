import { CreateRecord, EditRecord } from '#client';
import { defineModule, dialogView, type Loader, type ViewProps } from '../../base/modules/web-module.js';
import { AskToSave, ResolveConflicts } from '../forms/intentions.js';
import { LeaveDialog } from '../forms/leave-dialog.js';

const loadRecordDialog = (() => import('./record-dialog.js')) as Loader<ViewProps<unknown, unknown>>;

/** The dialogs of forms. */
export const formsModule = defineModule({
  name: 'forms',
  views: [
    dialogView<unknown, unknown>(EditRecord, { load: loadRecordDialog, width: 'md' }),
    dialogView<unknown, unknown>(CreateRecord, { load: loadRecordDialog, width: 'md' }),
    // Not loaded on demand: it must open without a connection too.
    dialogView(AskToSave, { component: LeaveDialog, width: 'xs' }),
    dialogView(ResolveConflicts, { load: () => import('../forms/conflict-dialog.js'), width: 'sm' }),
  ],
});
