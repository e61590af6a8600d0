import type { WorkspaceDefinition } from 'kontor/web';
import { customersWorkspace } from './customers/customers.workspace.js';
import { departmentsWorkspace } from './departments/departments.workspace.js';
import { invoicesWorkspace } from './invoices/invoices.workspace.js';

/** In the order of the menu. */
export const workspaces: WorkspaceDefinition[] = [
  departmentsWorkspace,
  customersWorkspace,
  invoicesWorkspace,
];
