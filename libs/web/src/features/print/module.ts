import { defineModule } from '../../base/modules/web-module.js';
import { toolbarItems } from '../../workspace/menu-navigator/toolbar-items.js';
import { usePrintItems } from './use-print-items.js';

/** Print and Print list, in every Workspace. */
export const printModule = defineModule({ name: 'print', extensions: [toolbarItems.add(usePrintItems)] });
