export default {
  calendar: 'Kalender öffnen',
  create: 'Neu anlegen…',
  createNamed: '„{name}“ anlegen…',
  open: '{name} öffnen',
  noMatch: 'Keine Treffer',
  searching: 'Suche läuft…',
  more: 'Tippen Sie, um mehr zu finden',
};
