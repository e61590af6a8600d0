import { defineMessages } from '../language/phrase.js';

export const fieldMessages = defineMessages({
  required: { en: 'Required', de: 'Pflichtfeld', ru: 'Обязательное поле' },
  notText: { en: 'Must be text', de: 'Muss ein Text sein', ru: 'Должно быть текстом' },
  badCharacter: {
    en: 'Holds a character that cannot be stored',
    de: 'Enthält ein Zeichen, das nicht gespeichert werden kann',
    ru: 'Содержит символ, который нельзя сохранить',
  },
  tooLong: { en: 'At most {max} characters', de: 'Höchstens {max} Zeichen', ru: 'Максимум символов: {max}' },
  tooShort: {
    en: 'At least {min} characters',
    de: 'Mindestens {min} Zeichen',
    ru: 'Минимум символов: {min}',
  },
  badPattern: {
    en: 'Is not in the expected format',
    de: 'Hat nicht das erwartete Format',
    ru: 'Неверный формат',
  },
  notInteger: {
    en: 'Must be a whole number',
    de: 'Muss eine ganze Zahl sein',
    ru: 'Должно быть целым числом',
  },
  notNumber: { en: 'Must be a number', de: 'Muss eine Zahl sein', ru: 'Должно быть числом' },
  tooManyDigits: {
    en: 'At most {digits} digits before the decimal point',
    de: 'Höchstens {digits} Stellen vor dem Komma',
    ru: 'Максимум цифр до запятой: {digits}',
  },
  tooSmall: {
    en: 'Must be at least {min}',
    de: 'Muss mindestens {min} sein',
    ru: 'Должно быть не меньше {min}',
  },
  tooLarge: {
    en: 'Must be at most {max}',
    de: 'Darf höchstens {max} sein',
    ru: 'Должно быть не больше {max}',
  },
  notBoolean: { en: 'Must be yes or no', de: 'Muss Ja oder Nein sein', ru: 'Должно быть «да» или «нет»' },
  notDate: {
    en: 'Must be a real date, such as 2026-03-31',
    de: 'Muss ein gültiges Datum sein, etwa 2026-03-31',
    ru: 'Должно быть существующей датой, например 2026-03-31',
  },
  notTimestamp: {
    en: 'Must be a date and time with a zone, such as 2026-03-31T17:00:00Z',
    de: 'Muss Datum und Uhrzeit mit Zeitzone sein, etwa 2026-03-31T17:00:00Z',
    ru: 'Должно быть датой и временем с часовым поясом, например 2026-03-31T17:00:00Z',
  },
  notChoice: {
    en: 'Must be one of: {choices}',
    de: 'Erlaubt sind: {choices}',
    ru: 'Допустимые значения: {choices}',
  },
  notId: {
    en: 'Must be the id of a record',
    de: 'Muss die ID eines Datensatzes sein',
    ru: 'Должно быть идентификатором записи',
  },
  reservedId: {
    en: '“{id}” cannot be used as an id',
    de: '„{id}“ kann nicht als ID verwendet werden',
    ru: '«{id}» нельзя использовать как идентификатор',
  },
  notRecords: {
    en: 'Must be a list of records',
    de: 'Muss eine Liste von Datensätzen sein',
    ru: 'Должно быть списком записей',
  },
  notJson: { en: 'Must be valid JSON', de: 'Muss gültiges JSON sein', ru: 'Должно быть корректным JSON' },
  tooDeep: {
    en: 'Is nested more than {max} levels deep',
    de: 'Ist tiefer als {max} Ebenen verschachtelt',
    ru: 'Превышена глубина вложенности: {max}',
  },
  yes: { en: 'Yes', de: 'Ja', ru: 'Да' },
  no: { en: 'No', de: 'Nein', ru: 'Нет' },
});
