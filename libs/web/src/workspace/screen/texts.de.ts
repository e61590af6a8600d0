export default {
  catalogue: 'Katalog',
  closeCatalogue: 'Katalog schließen',
  pickHint: 'Enter fügt die markierte Zeile hinzu. Mit 12* davor werden es zwölf.',
  notAdded: '{name} wurde nicht hinzugefügt: Die Positionen lassen sich nicht ändern.',
  record: 'Aktiver Eintrag',
  closeRecord: 'Eintrag schließen',
  resize: 'Größe der Bereiche ändern',
  clearFilter: 'Filter zurücksetzen',
  addFirst: 'Ersten Eintrag anlegen',
};
