import { defineMessages } from '#core';

export const valueMessages = defineMessages({
  open: {
    en: 'In the column “{column}”, “{value}” (row {row}) can be read in two ways.',
    de: 'In der Spalte „{column}“ lässt sich „{value}“ (Zeile {row}) auf zwei Arten lesen.',
    ru: 'В столбце «{column}» значение «{value}» (строка {row}) можно прочитать двумя способами.',
  },
  unlikeColumn: {
    en: '“{value}” is not written like the rest of the column (“{example}”)',
    de: '„{value}“ ist anders geschrieben als der Rest der Spalte („{example}“)',
    ru: '«{value}» записано не так, как остальные значения столбца («{example}»)',
  },
  unreadable: {
    en: '{problem} (is “{value}”)',
    de: '{problem} (ist „{value}“)',
    ru: '{problem} (сейчас «{value}»)',
  },
  errorCell: {
    en: 'The spreadsheet holds an error or a formula without a result here ({value})',
    de: 'Die Tabelle enthält hier einen Fehler oder eine Formel ohne Ergebnis ({value})',
    ru: 'В ячейке ошибка или формула без результата ({value})',
  },
});
