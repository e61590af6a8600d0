import { defineExtensionPoint } from '../../base/modules/extension-point.js';
import type { WorkspaceState } from '../state/use-workspace.js';
import type { Item, Show } from './item.js';

/** A module's buttons for every MenuNavigator. The function may call hooks, since the modules never change. */
export const toolbarItems =
  defineExtensionPoint<(workspace: WorkspaceState, show: Show) => readonly Item[]>('toolbarItems');
