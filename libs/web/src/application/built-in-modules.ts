import type { WebModule } from '../base/modules/web-module.js';
import { adminModule } from '../features/administration/module.js';
import { paletteModule } from '../features/palette/module.js';
import { printModule } from '../features/print/module.js';
import { transferModule } from '../features/transfer/module.js';
import { shellModule } from '../parts/shell/module.js';
import { formsModule } from '../parts/tabs/module.js';
import { workspaceModule } from '../workspace/catalogue/module.js';

/** Kontor's own modules. An application's come after them, and so can replace their views. */
export const BUILT_IN_MODULES: readonly WebModule[] = [
  shellModule,
  workspaceModule,
  formsModule,
  paletteModule,
  printModule,
  transferModule,
  adminModule,
];
