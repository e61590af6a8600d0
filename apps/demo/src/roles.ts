import { defineRole, grant } from 'kontor/core';
import { categories } from './categories/categories.container.js';
import { customers } from './customers/customers.container.js';
import { employees } from './employees/employees.container.js';
import { orders } from './orders/orders.container.js';
import { products } from './products/products.container.js';
import { shippers } from './shippers/shippers.container.js';
import { suppliers } from './suppliers/suppliers.container.js';

const client = defineRole('CLIENT', {
  name: 'Client',
  grants: [
    grant(categories, 'READ'),
    grant(products, 'READ', { fields: { unitsInStock: 'HIDE', unitsOnOrder: 'HIDE', reorderLevel: 'HIDE' } }),
    grant(customers, 'READ', { rows: { id: { user: 'customerId' } } }),
    grant(orders, 'READ', { rows: { customerId: { user: 'customerId' } } }),
  ],
});

const sales = defineRole('SALES', {
  name: 'Sales',
  grants: [
    grant(orders, 'READ', { fields: { freight: 'HIDE' } }),
    grant(orders, 'EDIT', {
      rows: { employeeId: { user: 'employeeId' } },
      actions: { ship: 'HIDE', cancel: 'HIDE' },
    }),
    grant(customers, 'EDIT'),
    grant(products, 'READ'),
    grant(categories, 'READ'),
    grant(shippers, 'READ'),
    grant(employees, 'READ', {
      fields: {
        title: 'HIDE',
        birthDate: 'HIDE',
        hireDate: 'HIDE',
        city: 'HIDE',
        country: 'HIDE',
        homePhone: 'HIDE',
        reportsTo: 'HIDE',
      },
    }),
  ],
});

const warehouse = defineRole('WAREHOUSE', {
  name: 'Warehouse',
  grants: [
    grant(products, 'EDIT', {
      fields: {
        productName: 'READ',
        supplierId: 'READ',
        categoryId: 'READ',
        quantityPerUnit: 'READ',
        unitPrice: 'READ',
        discontinued: 'READ',
      },
      actions: { create: 'HIDE', delete: 'HIDE' },
    }),
    grant(orders, 'READ', { actions: { ship: 'EDIT' } }),
    grant(customers, 'READ'),
    grant(shippers, 'READ'),
    grant(suppliers, 'READ'),
    grant(categories, 'READ'),
  ],
});

export const roles = [client, sales, warehouse];
