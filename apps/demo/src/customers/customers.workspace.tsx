import CustomersIcon from '@mui/icons-material/StorefrontOutlined';
import { defineWorkspace, detailsTab, historyTab, relatedTab } from 'kontor/web';
import { SALES } from '../menu-groups.js';
import { orders } from '../orders/orders.container.js';
import { customers } from './customers.container.js';

export const customersWorkspace = defineWorkspace(customers, {
  group: SALES,
  icon: CustomersIcon,
  sort: ['companyName', 'ASC'],
  tabs: [
    detailsTab([
      ['id', { field: 'companyName', width: 3 }],
      ['contactName', 'contactTitle', 'phone', 'fax'],
      [{ field: 'address', width: 2 }, 'postalCode', 'city', 'region', 'country'],
    ]),
    relatedTab(orders, 'customerId'),
    historyTab(),
  ],
});
