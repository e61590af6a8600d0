import { Ask, OpenShell } from '#client';
import { defineModule, dialogView, mainView } from '../../base/modules/web-module.js';
import { AskDialog } from '../../base/views/ask-dialog.js';
import { Shell } from './shell.js';

export const shellModule = defineModule({
  name: 'shell',
  views: [
    mainView(OpenShell, { component: Shell }),
    dialogView(Ask, { component: AskDialog, title: ({ question }) => question, width: 'xs' }),
  ],
});
