export const SALES = { en: 'Sales', de: 'Verkauf', ru: 'Продажи' };
export const STOCK = { en: 'Stock', de: 'Lager', ru: 'Склад' };
export const COMPANY = { en: 'Company', de: 'Unternehmen', ru: 'Компания' };
