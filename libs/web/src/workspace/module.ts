import { PickRecord } from '#client';
import { defineModule, dialogView } from '../views/web-module.js';

export const workspaceModule = defineModule({
  name: 'workspace',
  views: [dialogView(PickRecord, { load: () => import('./pick-dialog.js'), width: 'md' })],
});
