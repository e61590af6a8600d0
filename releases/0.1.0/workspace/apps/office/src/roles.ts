import { defineRole, grant, type Role } from 'kontor/core';
import { customers } from './customers/customers.container.js';
import { invoices } from './invoices/invoices.container.js';

const clerk = defineRole('CLERK', {
  name: 'Clerk',
  grants: [
    grant(customers, 'READ', { fields: { creditLimit: 'HIDE' } }),
    grant(invoices, 'EDIT', { actions: { send: 'HIDE' } }),
  ],
});

/** Each is created once, on the first start that knows it. From then on it is the administrator's. */
export const roles: Role[] = [clerk];
