import OrdersIcon from '@mui/icons-material/ReceiptLongOutlined';
import { childrenTab, defineWorkspace, detailsTab, historyTab } from 'kontor/web';
import { lazy } from 'react';
import { SALES } from '../menu-groups.js';
import { products } from '../products/products.container.js';
import { CustomerInput } from './customer-input.js';
import { orders } from './orders.container.js';

export const ordersWorkspace = defineWorkspace(orders, {
  group: SALES,
  icon: OrdersIcon,
  sort: [
    ['orderDate', 'DESC'],
    ['id', 'DESC'],
  ],
  catalogue: { from: products, into: 'lines', columns: ['productName', 'unitPrice', 'unitsInStock'] },
  tabs: [
    detailsTab(
      [
        [
          {
            title: orders.singular,
            rows: [
              [{ field: 'customerId', width: 2 }, 'employeeId'],
              ['orderDate', 'requiredDate', 'shippedDate'],
              ['number', 'status', 'total'],
            ],
          },
          {
            title: { en: 'Delivery', de: 'Lieferung', ru: 'Доставка' },
            rows: [
              ['shipName', { field: 'shipAddress', width: 2 }],
              ['shipPostalCode', 'shipCity', 'shipRegion'],
              ['shipCountry', 'shipVia', 'freight'],
            ],
          },
        ],
      ],
      { inputs: { customerId: CustomerInput } },
    ),
    childrenTab('lines'),
    historyTab(),
  ],
  print: lazy(() => import('./order-confirmation.js')),
});
