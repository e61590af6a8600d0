import { LEVELS } from '../access/level.js';
import { Invalid } from '../fields/field.js';
import { isObject } from '../fields/json.js';
import { timestamp, timestampType } from '../fields/timestamp.js';
import { defineMessages, type Phrase } from '../language/phrase.js';

const messages = defineMessages({
  roleIds: {
    en: 'Must be a list of role ids',
    de: 'Muss eine Liste von Rollen-IDs sein',
    ru: 'Должно быть списком идентификаторов ролей',
  },
  attributes: {
    en: 'Each attribute is a name with a text, number, yes or no, or a list of those',
    de: 'Jedes Attribut ist ein Name mit Text, Zahl, Ja oder Nein oder einer Liste davon',
    ru: 'Атрибут — это имя и значение: текст, число, «да» или «нет» либо их список',
  },
  temporaryRoles: {
    en: 'Each temporary role needs a role, an end (“until”) and a reason',
    de: 'Jede befristete Rolle braucht eine Rolle, ein Ende („until“) und einen Grund',
    ru: 'Для временной роли нужны роль, срок («until») и причина',
  },
  grants: {
    en: 'Each grant needs a container and a level (HIDE, READ or EDIT), and may have rows, fields, tabs and actions',
    de: 'Jedes Recht braucht einen Container und eine Stufe (HIDE, READ oder EDIT) und kann rows, fields, tabs und actions haben',
    ru: 'Для права нужны контейнер и уровень (HIDE, READ или EDIT); допустимы также rows, fields, tabs и actions',
  },
});

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === 'string' && value.trim() !== '';
const isLevel: Test = (value) => LEVELS.some((level) => level === value);
const isScalar: Test = (value) => value !== undefined && typeof value !== 'object';
const isInstant: Test = (value) => !(timestampType.parse(value, timestamp()) instanceof Invalid);
const optional =
  (test: Test): Test =>
  (value) =>
    value === undefined || value === null || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const mapOf =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
// An unknown key is refused: a misspelt "rows" would grant every row.
const objectOf =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) &&
    Object.keys(value).every((key) => Object.hasOwn(tests, key)) &&
    Object.entries(tests).every(([key, test]) => test(value[key]));

const shape =
  (test: Test, problem: () => Phrase) =>
  (value: unknown): Phrase | undefined =>
    test(value) ? undefined : problem();
const parts = optional(mapOf(isLevel));

export const roleIdsShape = shape(listOf(isText), messages.roleIds);
export const attributesShape = shape(
  mapOf(optional((value) => [value].flat().every(isScalar))),
  messages.attributes,
);
export const temporaryRolesShape = shape(
  listOf(objectOf({ role: isText, until: isInstant, reason: isText })),
  messages.temporaryRoles,
);
export const grantsShape = shape(
  listOf(
    objectOf({
      container: isText,
      level: isLevel,
      rows: optional(isObject),
      fields: parts,
      tabs: parts,
      actions: parts,
    }),
  ),
  messages.grants,
);
