export default {
  tooManyPicked:
    'Einzeln lassen sich höchstens {count} Zeilen wählen. Filtern Sie die Tabelle und wählen Sie alle Treffer aus.',
};
