import { childrenTab, defineWorkspace, detailsTab, historyTab } from 'kontor/web';
import { invoicesSummaryTab } from './invoices-summary.tab.js';
import { invoices } from './invoices.container.js';

export const invoicesWorkspace = defineWorkspace(invoices, {
  group: 'Sales',
  sort: ['number', 'ASC'],
  tabs: [detailsTab(), childrenTab('lines'), invoicesSummaryTab, historyTab()],
});
