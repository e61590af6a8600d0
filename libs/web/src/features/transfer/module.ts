import { defineModule } from '../../base/modules/web-module.js';
import { toolbarItems } from '../../workspace/menu-navigator/toolbar-items.js';
import { useTransferItems } from './use-transfer-items.js';

/** Import and Export, in every Workspace. */
export const transferModule = defineModule({
  name: 'transfer',
  extensions: [toolbarItems.add(useTransferItems)],
});
