export default {
  close: 'Schließen',
  yes: 'Ja',
  no: 'Nein',
  notLoaded: 'Die Verbindung war unterbrochen, oder die Anwendung wurde aktualisiert.',
};
