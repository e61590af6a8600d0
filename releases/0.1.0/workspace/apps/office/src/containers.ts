import type { DataContainer } from 'kontor/core';
import { customers } from './customers/customers.container.js';
import { departments } from './departments/departments.container.js';
import { invoiceLines } from './invoices/invoice-lines.container.js';
import { invoices } from './invoices/invoices.container.js';

export const containers: DataContainer[] = [departments, customers, invoices, invoiceLines];
