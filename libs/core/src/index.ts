// The public API of `kontor/core`. What is exported here is promised for good.
export { defineRole, grant, type Grant, type Role } from './access/grant.js';
export type { Level } from './access/level.js';
export {
  type DataContainer,
  defineContainer,
  defineTreeContainer,
  type TreeDataContainer,
} from './container/define-container.js';
export type { ActionInputOf, CreateOf, IdOf, RecordOf, RowOf, UpdateOf } from './container/record-types.js';
export { boolean } from './fields/boolean.js';
export { children } from './fields/children.js';
export { choice } from './fields/choice.js';
export { date } from './fields/date.js';
export { decimal, exact, money } from './fields/decimal.js';
export { copyFrom, fromUser, now, today } from './fields/defaults.js';
export { defineFieldType } from './fields/define-field-type.js';
export { computed, sum } from './fields/derived.js';
export { email } from './fields/email.js';
export { type Field, Invalid } from './fields/field.js';
export { integer } from './fields/integer.js';
export { phone } from './fields/phone.js';
export { reference } from './fields/reference.js';
export { text } from './fields/text.js';
export { timestamp } from './fields/timestamp.js';
export { url } from './fields/url.js';
export type { Containers, FilterOf, QueryOf, SortOf } from './filter/filter-types.js';
export { defineLanguage, type Language, type LanguageCodes } from './language/language.js';
export { defineMessages, type Phrase } from './language/phrase.js';
export type { Translation } from './language/translation.js';
export { Refusal } from './records/refusal.js';
export { roles, users } from './system/system-containers.js';
