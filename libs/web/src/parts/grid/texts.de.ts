export default {
  selectRow: 'Zeile auswählen',
  selectAll: 'Alle Treffer auswählen',
  columnMenu: 'Spaltenoptionen',
};
