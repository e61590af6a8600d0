import type { Grant } from '../access/grant.js';
import { type DataContainer, defineContainer } from '../container/define-container.js';
import { boolean } from '../fields/boolean.js';
import { now } from '../fields/defaults.js';
import type { Values } from '../fields/field.js';
import { json } from '../fields/json.js';
import { secret } from '../fields/secret.js';
import { text } from '../fields/text.js';
import { timestamp } from '../fields/timestamp.js';
import { attributesShape, grantsShape, roleIdsShape, temporaryRolesShape } from './shapes.js';

export interface TemporaryRole {
  readonly role: string;
  readonly until: string;
  readonly reason: string;
}

const system = <C extends DataContainer>(container: C, kind: DataContainer['system'] = 'data'): C => ({
  ...container,
  system: kind,
});

/** The people who sign in. */
export const users = system(
  defineContainer('users', {
    title: { en: 'Users', de: 'Benutzer', ru: 'Пользователи' },
    singular: { en: 'User', de: 'Benutzer', ru: 'Пользователь' },
    search: ['username', 'displayName'],
    fields: {
      username: text({
        required: true,
        unique: true,
        max: 100,
        label: { en: 'Username', de: 'Benutzername', ru: 'Имя пользователя' },
      }),
      displayName: text({ label: { en: 'Name', de: 'Name', ru: 'Имя' } }),
      password: secret({ label: { en: 'Password', de: 'Passwort', ru: 'Пароль' } }),
      roles: json<readonly string[]>({
        shape: roleIdsShape,
        default: [],
        label: { en: 'Roles', de: 'Rollen', ru: 'Роли' },
      }),
      enabled: boolean({
        required: true,
        default: true,
        label: { en: 'Enabled', de: 'Aktiv', ru: 'Активен' },
      }),
      locked: boolean({
        required: true,
        default: false,
        label: { en: 'Locked', de: 'Gesperrt', ru: 'Заблокирован' },
      }),
      expiresAt: timestamp({ label: { en: 'Expires', de: 'Läuft ab', ru: 'Действует до' } }),
      mustChangePassword: boolean({
        required: true,
        default: false,
        collapsed: true,
        label: { en: 'Must change password', de: 'Muss Passwort ändern', ru: 'Должен сменить пароль' },
      }),
      attributes: json<Readonly<Values>>({
        shape: attributesShape,
        default: {},
        label: { en: 'Attributes', de: 'Attribute', ru: 'Атрибуты' },
      }),
      temporaryRoles: json<readonly TemporaryRole[]>({
        shape: temporaryRolesShape,
        default: [],
        label: { en: 'Temporary roles', de: 'Befristete Rollen', ru: 'Временные роли' },
      }),
    },
  }),
);

/** Named sets of grants. */
export const roles = system(
  defineContainer('roles', {
    title: { en: 'Roles', de: 'Rollen', ru: 'Роли' },
    singular: { en: 'Role', de: 'Rolle', ru: 'Роль' },
    id: text({ max: 60 }),
    search: ['id', 'name'],
    columns: ['id', 'name', 'includes', 'requiresTwoStep'],
    fields: {
      name: text({ required: true, label: { en: 'Name', de: 'Name', ru: 'Название' } }),
      includes: json<readonly string[]>({
        shape: roleIdsShape,
        default: [],
        label: { en: 'Includes', de: 'Enthält', ru: 'Включает' },
      }),
      requiresTwoStep: boolean({
        required: true,
        default: false,
        label: {
          en: 'Requires two-step sign-in',
          de: 'Verlangt zweistufige Anmeldung',
          ru: 'Требует двухэтапного входа',
        },
      }),
      grants: json<readonly Grant[]>({
        shape: grantsShape,
        default: [],
        label: { en: 'Grants', de: 'Rechte', ru: 'Права' },
      }),
    },
  }),
);

/** Sign-ins, refusals and changes of access. Only the system writes it. */
export const securityLog = system(
  defineContainer('securityLog', {
    title: { en: 'Security log', de: 'Sicherheitsprotokoll', ru: 'Журнал безопасности' },
    singular: { en: 'Log entry', de: 'Protokolleintrag', ru: 'Запись журнала' },
    search: ['event', 'username', 'detail', 'address'],
    columns: ['at', 'event', 'username', 'detail', 'address'],
    fields: {
      at: timestamp({
        required: true,
        default: now,
        index: true,
        readOnly: true,
        label: { en: 'Time', de: 'Zeit', ru: 'Время' },
      }),
      event: text({ required: true, readOnly: true, label: { en: 'Event', de: 'Ereignis', ru: 'Событие' } }),
      username: text({ readOnly: true, label: { en: 'User', de: 'Benutzer', ru: 'Пользователь' } }),
      detail: text({
        multiline: true,
        readOnly: true,
        label: { en: 'Detail', de: 'Details', ru: 'Подробности' },
      }),
      address: text({ readOnly: true, label: { en: 'Address', de: 'Adresse', ru: 'Адрес' } }),
    },
  }),
  'log',
);

export const SYSTEM_CONTAINERS: readonly DataContainer[] = [users, roles, securityLog];
