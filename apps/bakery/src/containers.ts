import { orders } from './orders/orders.container.js';
import { products } from './products/products.container.js';

export const containers = [products, orders];
