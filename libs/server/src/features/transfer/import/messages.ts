import { defineMessages } from '#core';

export const importMessages = defineMessages({
  noColumns: {
    en: 'None of the file’s columns ({columns}) matches a field of {title}.',
    de: 'Keine Spalte der Datei ({columns}) passt zu einem Feld von {title}.',
    ru: 'Ни один столбец файла ({columns}) не соответствует полям раздела «{title}».',
  },
  sameField: {
    en: 'The columns {columns} would both fill “{field}”. Leave one of them out.',
    de: 'Die Spalten {columns} würden beide „{field}“ füllen. Lassen Sie eine davon weg.',
    ru: 'Столбцы {columns} заполняют одно поле «{field}». Исключите один из них.',
  },
  unknownColumn: {
    en: 'The file has no column “{name}”.',
    de: 'Die Datei hat keine Spalte „{name}“.',
    ru: 'В файле нет столбца «{name}».',
  },
  tooManyCells: {
    en: 'The row has more cells than the header. A value that holds “{delimiter}” must be in quotation marks.',
    de: 'Die Zeile hat mehr Zellen als die Kopfzeile. Ein Wert mit „{delimiter}“ muss in Anführungszeichen stehen.',
    ru: 'В строке больше ячеек, чем в заголовке. Значение с «{delimiter}» нужно взять в кавычки.',
  },
  tooFewCells: {
    en: 'The row ends after {count} of {width} columns. It is incomplete, or the file is truncated.',
    de: 'Die Zeile endet nach {count} von {width} Spalten. Sie ist unvollständig, oder die Datei ist abgeschnitten.',
    ru: 'В строке заполнено столбцов: {count} из {width}. Она неполная или файл обрезан.',
  },
  repeated: {
    en: 'Row {row} is about the same record',
    de: 'Zeile {row} betrifft denselben Datensatz',
    ru: 'Та же запись уже указана в строке {row}',
  },
  noTarget: {
    en: 'There is no “{value}” in {title}',
    de: '„{value}“ gibt es in {title} nicht',
    ru: '«{value}» не найдено в разделе «{title}»',
  },
  severalTargets: {
    en: '“{value}” fits more than one record in {title}; give the id instead',
    de: '„{value}“ passt auf mehrere Datensätze in {title}; geben Sie stattdessen die ID an',
    ru: '«{value}» подходит к нескольким записям раздела «{title}»; укажите идентификатор',
  },
  targetRefused: {
    en: 'Refers to row {row}, which cannot be imported',
    de: 'Verweist auf Zeile {row}, die sich nicht importieren lässt',
    ru: 'Ссылается на строку {row}, которую нельзя импортировать',
  },
  refused: {
    en: 'Nothing was imported. Rows with problems: {count}. The first is row {row}: {problem}',
    de: 'Es wurde nichts importiert. Zeilen mit Problemen: {count}. Die erste ist Zeile {row}: {problem}',
    ru: 'Ничего не импортировано. Строк с ошибками: {count}. Первая из них — строка {row}: {problem}',
  },
  stopped: {
    en: '{count} or more',
    de: '{count} oder mehr',
    ru: '{count} или больше',
  },
  failed: {
    en: 'The import failed on the server. Nothing was saved.',
    de: 'Der Import ist auf dem Server fehlgeschlagen. Es wurde nichts gespeichert.',
    ru: 'При импорте произошла ошибка на сервере. Ничего не сохранено.',
  },
  noContainer: {
    en: 'There is no container “{name}”.',
    de: 'Es gibt keinen Container „{name}“.',
    ru: 'Контейнера «{name}» не существует.',
  },
  reasonHeader: { en: 'Why refused', de: 'Grund der Ablehnung', ru: 'Причина отказа' },
});
