import { categories } from './categories/categories.container.js';
import { customers } from './customers/customers.container.js';
import { employees } from './employees/employees.container.js';
import { orderLines } from './orders/order-lines.container.js';
import { orders } from './orders/orders.container.js';
import { products } from './products/products.container.js';
import { shippers } from './shippers/shippers.container.js';
import { suppliers } from './suppliers/suppliers.container.js';

export const containers = [
  categories,
  suppliers,
  shippers,
  customers,
  employees,
  products,
  orders,
  orderLines,
];
