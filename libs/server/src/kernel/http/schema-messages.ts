import { defineMessages } from '#core';

export const schemaMessages = defineMessages({
  notObjectBody: {
    en: 'The request’s body must be a JSON object, sent as application/json.',
    de: 'Der Inhalt der Anfrage muss ein JSON-Objekt sein und als application/json gesendet werden.',
    ru: 'Тело запроса должно быть JSON-объектом с типом application/json.',
  },
  body: { en: 'The request’s body', de: 'Der Inhalt der Anfrage', ru: 'Тело запроса' },
  named: { en: '“{name}”', de: '„{name}“', ru: '«{name}»' },
  missing: { en: '{what} must be given.', de: '{what} muss angegeben werden.', ru: '{what} нужно указать.' },
  empty: {
    en: '{what} must not be empty.',
    de: '{what} darf nicht leer sein.',
    ru: '{what} не может быть пустым.',
  },
  string: { en: '{what} must be text.', de: '{what} muss ein Text sein.', ru: '{what} должно быть текстом.' },
  number: {
    en: '{what} must be a number.',
    de: '{what} muss eine Zahl sein.',
    ru: '{what} должно быть числом.',
  },
  int: {
    en: '{what} must be a whole number.',
    de: '{what} muss eine ganze Zahl sein.',
    ru: '{what} должно быть целым числом.',
  },
  boolean: {
    en: '{what} must be true or false.',
    de: '{what} muss true oder false sein.',
    ru: '{what} должно быть true или false.',
  },
  array: {
    en: '{what} must be a list.',
    de: '{what} muss eine Liste sein.',
    ru: '{what} должно быть списком.',
  },
  object: {
    en: '{what} must be a JSON object.',
    de: '{what} muss ein JSON-Objekt sein.',
    ru: '{what} должно быть JSON-объектом.',
  },
  atLeast: {
    en: '{what} must be at least {limit}.',
    de: '{what} muss mindestens {limit} sein.',
    ru: '{what} должно быть не меньше {limit}.',
  },
  atMost: {
    en: '{what} must be at most {limit}.',
    de: '{what} darf höchstens {limit} sein.',
    ru: '{what} должно быть не больше {limit}.',
  },
  above: {
    en: '{what} must be more than {limit}.',
    de: '{what} muss größer als {limit} sein.',
    ru: '{what} должно быть больше {limit}.',
  },
  below: {
    en: '{what} must be less than {limit}.',
    de: '{what} muss kleiner als {limit} sein.',
    ru: '{what} должно быть меньше {limit}.',
  },
  tooShort: {
    en: 'The length of {what} must be at least {limit}.',
    de: 'Die Länge von {what} muss mindestens {limit} sein.',
    ru: 'Длина {what} должна быть не меньше {limit}.',
  },
  tooLong: {
    en: 'The length of {what} must be at most {limit}.',
    de: 'Die Länge von {what} darf höchstens {limit} sein.',
    ru: 'Длина {what} должна быть не больше {limit}.',
  },
  oneOf: {
    en: '{what} must be one of: {values}.',
    de: '{what} muss einer dieser Werte sein: {values}.',
    ru: '{what} должно быть одним из значений: {values}.',
  },
  format: {
    en: '{what} must have this format: {format}.',
    de: '{what} muss dieses Format haben: {format}.',
    ru: '{what} должно иметь формат: {format}.',
  },
  multiple: {
    en: '{what} must be a multiple of {step}.',
    de: '{what} muss ein Vielfaches von {step} sein.',
    ru: '{what} должно быть кратно {step}.',
  },
  unknown: {
    en: '{what} is not known here.',
    de: '{what} ist hier nicht bekannt.',
    ru: '{what} здесь не поддерживается.',
  },
  invalid: { en: '{what} is not valid.', de: '{what} ist ungültig.', ru: '{what}: недопустимое значение.' },
  because: { en: '{what}: {reason}', de: '{what}: {reason}', ru: '{what}: {reason}' },
});
