import { text } from 'kontor/core';

/** The fields that every business partner has. A definition is plain data, so they are simply spread in. */
export const contactFields = {
  contactName: text({ label: { en: 'Contact', de: 'Ansprechperson', ru: 'Контактное лицо' } }),
  contactTitle: text({ collapsed: true, label: { en: 'Position', de: 'Position', ru: 'Должность' } }),
  address: text({ collapsed: true, label: { en: 'Address', de: 'Adresse', ru: 'Адрес' } }),
  city: text({ label: { en: 'City', de: 'Ort', ru: 'Город' } }),
  region: text({ collapsed: true, label: { en: 'Region', de: 'Region', ru: 'Регион' } }),
  postalCode: text({ collapsed: true, label: { en: 'Postal code', de: 'PLZ', ru: 'Индекс' } }),
  country: text({ label: { en: 'Country', de: 'Land', ru: 'Страна' } }),
  phone: text({ label: { en: 'Phone', de: 'Telefon', ru: 'Телефон' } }),
  fax: text({ collapsed: true, label: { en: 'Fax', de: 'Fax', ru: 'Факс' } }),
};

export const COMPANY = { en: 'Company', de: 'Firma', ru: 'Компания' };
