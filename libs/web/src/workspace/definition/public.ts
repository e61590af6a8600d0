export {
  defineWorkspace,
  type Mode,
  type ToolbarItem,
  type WorkspaceContext,
  type WorkspaceDefinition,
} from './define-workspace.js';
