import { defineWorkspace, detailsTab, historyTab } from 'kontor/web';
import { departments } from './departments.container.js';

export const departmentsWorkspace = defineWorkspace(departments, {
  group: 'Company',
  sort: ['name', 'ASC'],
  tabs: [detailsTab(), historyTab()],
});
