import { defineContainer, integer, text } from 'kontor/core';
import { COMPANY, contactFields } from '../contact-fields.js';

export const suppliers = defineContainer('suppliers', {
  title: { en: 'Suppliers', de: 'Lieferanten', ru: 'Поставщики' },
  singular: { en: 'Supplier', de: 'Lieferant', ru: 'Поставщик' },
  id: integer({ aliases: ['supplier_id'] }),
  search: ['companyName', 'contactName', 'city'],
  fields: {
    companyName: text({ required: true, label: COMPANY }),
    ...contactFields,
  },
});
