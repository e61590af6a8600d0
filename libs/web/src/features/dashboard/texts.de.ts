export default {
  empty: 'Keine Einträge',
  showAll: 'Alle anzeigen ({count})',
  none: '(leer)',
  records: '{count} Datensatz|{count} Datensätze',
  noTiles: 'Wählen Sie zum Start einen Arbeitsbereich aus dem Menü.',
};
