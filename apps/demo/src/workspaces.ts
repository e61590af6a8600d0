import EmployeesIcon from '@mui/icons-material/BadgeOutlined';
import CategoriesIcon from '@mui/icons-material/CategoryOutlined';
import SuppliersIcon from '@mui/icons-material/FactoryOutlined';
import ShippersIcon from '@mui/icons-material/LocalShippingOutlined';
import { defineWorkspace } from 'kontor/web';
import { categories } from './categories/categories.container.js';
import { customersWorkspace } from './customers/customers.workspace.js';
import { employees } from './employees/employees.container.js';
import { COMPANY, STOCK } from './menu-groups.js';
import { ordersWorkspace } from './orders/orders.workspace.js';
import { productsWorkspace } from './products/products.workspace.js';
import { shippers } from './shippers/shippers.container.js';
import { suppliers } from './suppliers/suppliers.container.js';

/** In the order of the menu. */
export const workspaces = [
  ordersWorkspace,
  customersWorkspace,
  productsWorkspace,
  defineWorkspace(categories, { group: STOCK, icon: CategoriesIcon, sort: ['categoryName', 'ASC'] }),
  defineWorkspace(suppliers, { group: STOCK, icon: SuppliersIcon, sort: ['companyName', 'ASC'] }),
  defineWorkspace(employees, { group: COMPANY, icon: EmployeesIcon, sort: ['lastName', 'ASC'] }),
  defineWorkspace(shippers, { group: COMPANY, icon: ShippersIcon, sort: ['companyName', 'ASC'] }),
];
