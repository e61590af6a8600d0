import { defineMessages } from '#core';

export const tableMessages = defineMessages({
  selectRow: { en: 'Select row', de: 'Zeile auswählen', ru: 'Выбрать строку' },
  selectAll: { en: 'Select all that match', de: 'Alle Treffer auswählen', ru: 'Выбрать все найденные' },
  columnMenu: { en: 'Column options', de: 'Spaltenoptionen', ru: 'Параметры столбца' },
});
