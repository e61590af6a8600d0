import { defineWorkspace, Kontor } from 'kontor/web';
import { createRoot } from 'react-dom/client';
import { containers } from './containers.js';
import { languages } from './languages.js';
import { ordersPages } from './orders/orders.pages.js';
import { products } from './products/products.container.js';

const workspaces = [ordersPages, defineWorkspace(products, { totals: ['weight'] })];

const root = document.getElementById('root');
if (root)
  createRoot(root).render(
    <Kontor title="Bakery" containers={containers} workspaces={workspaces} languages={languages} />,
  );
