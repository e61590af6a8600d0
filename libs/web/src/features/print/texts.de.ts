export default {
  rows: '{count} Zeile|{count} Zeilen',
  firstRows: 'Die ersten {limit} von {count} Zeilen',
  tooMany: 'Die ersten {limit} von {count} Zeilen drucken?',
  tooManyDetail:
    'Ein Ausdruck fasst höchstens {limit} Zeilen. Für alle Zeilen grenzen Sie den Filter ein oder exportieren die Tabelle.',
  print: 'Drucken',
  total: 'Summe',
};
