import {
  boolean,
  decimal,
  defineContainer,
  money,
  type RecordOf,
  reference,
  text,
  timestamp,
} from 'kontor/core';
import { departments } from '../departments/departments.container.js';

export const customers = defineContainer('customers', {
  singular: 'Customer',
  fields: {
    name: text({ required: true, unique: true }),
    email: text(),
    note: text({ multiline: true }),
    departmentId: reference(departments),
    active: boolean({ default: true }),
    creditLimit: money(),
    rebate: decimal({ scale: 4, max: 1 }),
    seenAt: timestamp(),
  },
});

export type Customer = RecordOf<typeof customers>;
