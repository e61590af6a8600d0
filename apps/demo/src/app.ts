import type { Application } from 'kontor/server';
import { containers } from './containers.js';
import { migrations } from './migrations/index.js';
import { OrdersService } from './orders/orders.service.js';
import { ProductsService } from './products/products.service.js';
import { RecentModule } from './recent/recent.module.js';
import { roles } from './roles.js';
import { Seed } from './seed/seed.js';

export const application: Application = {
  containers,
  migrations,
  roles,
  imports: [RecentModule],
  providers: [OrdersService, ProductsService, Seed],
  // The seed brings the demo's own accounts.
  firstAdmin: false,
  seed: (app) => app.get(Seed).run(process.env.DEMO_ORDERS),
};
