import { OpenRecord } from 'kontor/client';
import { defineModule } from 'kontor/web';
import { customers } from '../customers/customers.container.js';
import { orders } from '../orders/orders.container.js';
import { products } from '../products/products.container.js';
import type { Recent } from './recent-records.js';

const KINDS = { orders: orders.singular, customers: customers.singular, products: products.singular };

/** Offers the recently opened records in the Ctrl+K palette. */
export const recentModule = defineModule({
  name: 'recent',
  onRecordOpened({ container, id }, api) {
    if (container in KINDS) return api.request('PUT', `/recent/${container}/${encodeURIComponent(id)}`);
    return undefined;
  },
  palette: [
    {
      title: { en: 'Recently opened', de: 'Zuletzt geöffnet', ru: 'Недавно открытые' },
      async find(search, api) {
        // A search finds them anyway.
        const recent = search ? [] : await api.request<Recent[]>('GET', '/recent');
        return recent.map(({ container, id, label }) => ({
          title: label,
          hint: KINDS[container],
          open: OpenRecord(container, id),
        }));
      },
    },
  ],
});
