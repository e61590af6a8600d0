export default {
  title: 'Gehe zu',
  search: 'Arbeitsbereiche, Aktionen und Datensätze suchen',
  workspaces: 'Arbeitsbereiche',
  actions: 'Aktionen',
  create: 'Neu: {name}',
  nothing: 'Nichts gefunden. Versuchen Sie weniger Buchstaben.',
  searching: 'Suche läuft…',
};
