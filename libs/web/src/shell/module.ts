import { Ask, OpenShell } from '#client';
import { AskDialog } from '../views/ask-dialog.js';
import { defineModule, dialogView, mainView } from '../views/web-module.js';
import { Shell } from './shell.js';

export const shellModule = defineModule({
  name: 'shell',
  views: [
    mainView(OpenShell, { component: Shell }),
    dialogView(Ask, { component: AskDialog, title: ({ question }) => question, width: 'xs' }),
  ],
});
