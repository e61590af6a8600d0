import { defineMessages } from '#core';

export const fileMessages = defineMessages({
  empty: { en: 'The file is empty.', de: 'Die Datei ist leer.', ru: 'Файл пуст.' },
  otherKind: {
    en: 'This is {kind}, which cannot be imported. Save the table as XLSX or CSV.',
    de: 'Dies ist {kind} und lässt sich nicht importieren. Speichern Sie die Tabelle als XLSX oder CSV.',
    ru: 'Это {kind}, импорт невозможен. Сохраните таблицу в формате XLSX или CSV.',
  },
  oldWorkbook: {
    en: 'an old Excel file (.xls) or a workbook with a password',
    de: 'eine alte Excel-Datei (.xls) oder eine Arbeitsmappe mit Kennwort',
    ru: 'файл старого формата Excel (.xls) или книга с паролем',
  },
  namedKind: {
    en: 'a file in {name} format',
    de: 'eine Datei im Format {name}',
    ru: 'файл в формате {name}',
  },
  binary: { en: 'a binary file', de: 'eine Binärdatei', ru: 'двоичный файл' },
  damagedWorkbook: {
    en: 'This XLSX workbook is damaged or truncated. Save or download it again.',
    de: 'Diese XLSX-Arbeitsmappe ist beschädigt oder abgeschnitten. Speichern oder laden Sie sie erneut.',
    ru: 'Книга XLSX повреждена или обрезана. Сохраните или скачайте её заново.',
  },
  unpacksTooFar: {
    en: 'This workbook unpacks to {size} MB, which is too much for its size. Save the table as CSV.',
    de: 'Diese Arbeitsmappe ist entpackt {size} MB groß, zu viel für ihre Größe. Speichern Sie die Tabelle als CSV.',
    ru: 'В распакованном виде книга занимает {size} МБ, это слишком много. Сохраните таблицу в формате CSV.',
  },
  tooLarge: {
    en: 'A file may be at most {max} MB. Split it into several.',
    de: 'Eine Datei darf höchstens {max} MB groß sein. Teilen Sie sie auf.',
    ru: 'Максимальный размер файла: {max} МБ. Разделите его на несколько.',
  },
  tooManyRows: {
    en: 'A file may hold at most {max} rows. Split it into several.',
    de: 'Eine Datei darf höchstens {max} Zeilen enthalten. Teilen Sie sie auf.',
    ru: 'Максимум строк в файле: {max}. Разделите его на несколько.',
  },
  tooManyColumns: {
    en: 'Row {row} has more than {max} columns.',
    de: 'Zeile {row} hat mehr als {max} Spalten.',
    ru: 'В строке {row} слишком много столбцов (максимум {max}).',
  },
  rowTooLong: {
    en: 'Row {row} is longer than {max} characters. A quotation mark may be left open there.',
    de: 'Zeile {row} ist länger als {max} Zeichen. Vielleicht ist dort ein Anführungszeichen nicht geschlossen.',
    ru: 'Строка {row} слишком длинная (максимум символов: {max}). Возможно, в ней не закрыта кавычка.',
  },
  openQuote: {
    en: 'A quotation mark in row {row} is never closed. The file may be truncated.',
    de: 'Ein Anführungszeichen in Zeile {row} wird nie geschlossen. Vielleicht ist die Datei abgeschnitten.',
    ru: 'В строке {row} не закрыта кавычка. Возможно, файл обрезан.',
  },
  wrongEncoding: {
    en: 'Near line {line} the file is not valid {encoding}: it is truncated, or mixes encodings. Save it again as UTF-8.',
    de: 'Bei Zeile {line} ist die Datei kein gültiges {encoding}: Sie ist abgeschnitten oder mischt Kodierungen. Speichern Sie sie erneut als UTF-8.',
    ru: 'Около строки {line} файл не соответствует кодировке {encoding}: он обрезан или в нём смешаны кодировки. Сохраните его заново в UTF-8.',
  },
  whichEncoding: {
    en: 'The file does not say how its letters are encoded.',
    de: 'Die Datei gibt nicht an, wie ihre Buchstaben kodiert sind.',
    ru: 'В файле не указана кодировка.',
  },
  whichSheet: {
    en: 'Several sheets have matching columns.',
    de: 'Mehrere Blätter haben passende Spalten.',
    ru: 'Подходящие столбцы есть на нескольких листах.',
  },
  settle: {
    en: '{text} Set the option {choices}.',
    de: '{text} Setzen Sie die Option {choices}.',
    ru: '{text} Укажите параметр {choices}.',
  },
  noSheet: {
    en: 'There is no sheet “{name}”. The workbook has: {sheets}.',
    de: 'Es gibt kein Blatt „{name}“. Die Arbeitsmappe enthält: {sheets}.',
    ru: 'Листа «{name}» нет. В книге есть: {sheets}.',
  },
  noHeader: {
    en: 'Row {row} is empty or too far down to be the header.',
    de: 'Zeile {row} ist leer oder liegt zu weit unten, um die Kopfzeile zu sein.',
    ru: 'Строка {row} пуста или расположена слишком низко для заголовка.',
  },
});
