import { PickRecord } from '#client';
import { defineModule, dialogView } from '../../base/modules/web-module.js';

export const workspaceModule = defineModule({
  name: 'workspace',
  views: [dialogView(PickRecord, { load: () => import('./pick-dialog.js'), width: 'md' })],
});
