import type { Migration } from 'kontor/server';
import createDepartments from './0001-create-departments.js';
import createCustomers from './0002-create-customers.js';
import createInvoices from './0003-create-invoices.js';
import createInvoiceLines from './0004-create-invoice-lines.js';
import addFieldsToInvoices from './0005-add-fields-to-invoices.js';
import renameRemark from './0006-rename-remark.js';

/** Oldest first. */
export const migrations: Migration[] = [
  createDepartments,
  createCustomers,
  createInvoices,
  createInvoiceLines,
  addFieldsToInvoices,
  renameRemark,
];
