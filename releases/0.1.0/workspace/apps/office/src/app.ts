import type { Application } from 'kontor/server';
import { containers } from './containers.js';
import { InvoicesService } from './invoices/invoices.service.js';
import { migrations } from './migrations/index.js';
import { roles } from './roles.js';

export const application: Application = {
  containers,
  migrations,
  roles,
  providers: [InvoicesService],
};
