import { defineMessages, type Phrase } from '../language/phrase.js';
import { Refusal } from '../records/refusal.js';

export const queryMessages = defineMessages({
  unknownField: {
    en: 'There is no field “{name}”.',
    de: 'Es gibt kein Feld „{name}“.',
    ru: 'Поля «{name}» не существует.',
  },
  unknownOperator: {
    en: '“{operator}” is not a condition for the field “{name}”.',
    de: '„{operator}“ ist keine Bedingung für das Feld „{name}“.',
    ru: 'Условие «{operator}» неприменимо к полю «{name}».',
  },
  badValue: {
    en: 'The filter on “{name}” has a wrong value: {reason}',
    de: 'Der Filter für „{name}“ hat einen falschen Wert: {reason}',
    ru: 'Неверное значение в фильтре по полю «{name}»: {reason}',
  },
  badFilter: {
    en: 'A filter is an object; “and” and “or” take a list of filters, and “q” takes text.',
    de: 'Ein Filter ist ein Objekt; „and“ und „or“ erwarten eine Liste von Filtern, „q“ einen Text.',
    ru: 'Фильтр — это объект; «and» и «or» принимают список фильтров, а «q» — текст.',
  },
  needsList: { en: 'Must be a list', de: 'Muss eine Liste sein', ru: 'Должно быть списком' },
  filterTooDeep: {
    en: 'A filter nests at most {max} levels deep.',
    de: 'Ein Filter darf höchstens {max} Ebenen tief sein.',
    ru: 'Максимальная глубина фильтра: {max}.',
  },
  tooManyConditions: {
    en: 'A filter holds at most {max} conditions.',
    de: 'Ein Filter enthält höchstens {max} Bedingungen.',
    ru: 'Максимум условий в фильтре: {max}.',
  },
  tooManyValues: {
    en: 'A list in a filter holds at most {max} values.',
    de: 'Eine Liste in einem Filter enthält höchstens {max} Werte.',
    ru: 'Максимум значений в списке фильтра: {max}.',
  },
  searchTooLong: {
    en: 'A search holds at most {max} characters.',
    de: 'Eine Suche enthält höchstens {max} Zeichen.',
    ru: 'Максимум символов в поиске: {max}.',
  },
  pathTooLong: {
    en: 'A path follows at most {max} references.',
    de: 'Ein Pfad folgt höchstens {max} Verweisen.',
    ru: 'Максимум ссылок в пути: {max}.',
  },
  badSort: {
    en: 'A sort is a pair such as ["name","ASC"], or a list of up to {max} pairs.',
    de: 'Eine Sortierung ist ein Paar wie ["name","ASC"] oder eine Liste von bis zu {max} Paaren.',
    ru: 'Сортировка — это пара вида ["name","ASC"] или список пар (не более {max}).',
  },
  badRange: {
    en: 'A range is the first and the last row, such as [0,24].',
    de: 'Ein Bereich nennt die erste und die letzte Zeile, etwa [0,24].',
    ru: 'Диапазон — это первая и последняя строки, например [0,24].',
  },
  rangeTooLong: {
    en: 'A range spans at most {max} rows.',
    de: 'Ein Bereich umfasst höchstens {max} Zeilen.',
    ru: 'Максимум строк в диапазоне: {max}.',
  },
});

export const malformed = (reason: Phrase): Refusal => new Refusal(reason, { status: 400 });
export const pastLimit = (reason: Phrase): Refusal => new Refusal(reason, { status: 413 });
/** The one answer for a field that does not exist and for one that is hidden. */
export const unknownField = (name: string): Refusal =>
  malformed(queryMessages.unknownField({ name: name.slice(0, 100) }));
