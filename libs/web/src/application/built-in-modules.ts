import { adminModule } from '../admin/module.js';
import { shellModule } from '../shell/module.js';
import { formsModule } from '../tabs/module.js';
import type { WebModule } from '../views/web-module.js';
import { workspaceModule } from '../workspace/module.js';

/** Kontor's own modules. An application's come after them, and so can replace their views. */
export const BUILT_IN_MODULES: readonly WebModule[] = [
  shellModule,
  workspaceModule,
  formsModule,
  adminModule,
];
