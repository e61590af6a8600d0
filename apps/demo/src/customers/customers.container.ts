import { defineContainer, text } from 'kontor/core';
import { COMPANY, contactFields } from '../contact-fields.js';

export const customers = defineContainer('customers', {
  title: { en: 'Customers', de: 'Kunden', ru: 'Клиенты' },
  singular: { en: 'Customer', de: 'Kunde', ru: 'Клиент' },
  id: text({ max: 20, aliases: ['customer_id'], label: { en: 'Code', de: 'Kürzel', ru: 'Код' } }),
  label: 'companyName',
  search: ['companyName', 'contactName', 'city', 'phone'],
  fields: {
    companyName: text({ required: true, max: 80, label: COMPANY }),
    ...contactFields,
  },
});
