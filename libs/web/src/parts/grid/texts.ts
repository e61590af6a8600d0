import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'table',
  {
    selectRow: 'Select row',
    selectAll: 'Select all that match',
    columnMenu: 'Column options',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
