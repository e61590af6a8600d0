import { defineContainer, integer, text } from 'kontor/core';
import { COMPANY, contactFields } from '../contact-fields.js';

export const shippers = defineContainer('shippers', {
  title: { en: 'Shippers', de: 'Speditionen', ru: 'Перевозчики' },
  singular: { en: 'Shipper', de: 'Spedition', ru: 'Перевозчик' },
  id: integer({ aliases: ['shipper_id'] }),
  fields: {
    companyName: text({ required: true, label: COMPANY }),
    phone: contactFields.phone,
  },
});
