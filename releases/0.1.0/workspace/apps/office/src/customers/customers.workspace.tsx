import { defineWorkspace, detailsTab, historyTab } from 'kontor/web';
import { customers } from './customers.container.js';

export const customersWorkspace = defineWorkspace(customers, {
  group: 'Sales',
  sort: ['name', 'ASC'],
  tabs: [detailsTab(), historyTab()],
});
