import { defineMessages } from '#core';

export const accountMessages = defineMessages({
  unknownRole: {
    en: 'There is no role “{role}”',
    de: 'Es gibt keine Rolle „{role}“',
    ru: 'Роли «{role}» не существует',
  },
  unknownUser: {
    en: 'There is no such user.',
    de: 'Diesen Benutzer gibt es nicht.',
    ru: 'Такого пользователя нет.',
  },
  unknownSession: {
    en: 'There is no such sign-in or token.',
    de: 'Diese Anmeldung oder dieses Token gibt es nicht.',
    ru: 'Такого сеанса или токена нет.',
  },
  unknownContainer: {
    en: 'There is no container “{name}”.',
    de: 'Es gibt keinen Container „{name}“.',
    ru: 'Контейнера «{name}» не существует.',
  },
  cycle: {
    en: 'A role cannot include itself, not even through another',
    de: 'Eine Rolle kann sich nicht selbst enthalten, auch nicht über eine andere',
    ru: 'Роль не может включать саму себя, даже через другую',
  },
  tooMany: {
    en: 'Holds at most {max} entries',
    de: 'Enthält höchstens {max} Einträge',
    ru: 'Максимум элементов: {max}',
  },
  spaces: {
    en: 'Cannot begin or end with a space, or hold invisible characters',
    de: 'Darf nicht mit einem Leerzeichen beginnen oder enden und keine unsichtbaren Zeichen enthalten',
    ru: 'Не может начинаться или заканчиваться пробелом и содержать невидимые символы',
  },
  builtInRole: {
    en: 'The role ADMIN is built in and cannot be deleted.',
    de: 'Die Rolle ADMIN ist fest eingebaut und kann nicht gelöscht werden.',
    ru: 'Роль ADMIN встроена, её нельзя удалить.',
  },
  lastAdmin: {
    en: 'This would remove the last administrator. First give another user the role ADMIN, for good.',
    de: 'Damit gäbe es keinen Administrator mehr. Geben Sie zuerst einem anderen Benutzer dauerhaft die Rolle ADMIN.',
    ru: 'Так не останется ни одного администратора. Сначала выдайте роль ADMIN другому пользователю бессрочно.',
  },
  handsOutMore: {
    en: 'You cannot hand out more access than you have yourself: {what}.',
    de: 'Sie können nicht mehr Rechte vergeben, als Sie selbst haben: {what}.',
    ru: 'Нельзя выдать больше прав, чем есть у вас: {what}.',
  },
  holdsMore: {
    en: 'You cannot change a user or role that has access which you do not have.',
    de: 'Sie können keinen Benutzer und keine Rolle ändern, die Rechte haben, die Ihnen fehlen.',
    ru: 'Нельзя изменить пользователя или роль с правами, которых нет у вас.',
  },
  ownPassword: {
    en: 'Change your own password under “My account”, with the current one',
    de: 'Ihr eigenes Passwort ändern Sie unter „Mein Konto“, mit dem bisherigen',
    ru: 'Свой пароль меняют в разделе «Моя учётная запись», указав текущий',
  },
  ownTwoStep: {
    en: 'Turn off your own two-step sign-in under “My account”.',
    de: 'Ihre eigene zweistufige Anmeldung schalten Sie unter „Mein Konto“ aus.',
    ru: 'Свой двухэтапный вход отключают в разделе «Моя учётная запись».',
  },
  samePassword: {
    en: 'Must differ from the current password',
    de: 'Muss sich vom bisherigen Passwort unterscheiden',
    ru: 'Должен отличаться от текущего пароля',
  },
  newPassword: {
    en: 'New password – {problem}',
    de: 'Neues Passwort – {problem}',
    ru: 'Новый пароль – {problem}',
  },
  passwordElsewhere: {
    en: 'Your password is kept in another system. Please change it there.',
    de: 'Ihr Passwort wird in einem anderen System verwaltet. Bitte ändern Sie es dort.',
    ru: 'Ваш пароль хранится в другой системе. Измените его там.',
  },
  twoStepIsOn: {
    en: 'Two-step sign-in is on already.',
    de: 'Die zweistufige Anmeldung ist bereits eingeschaltet.',
    ru: 'Двухэтапный вход уже включён.',
  },
  twoStepIsOff: {
    en: 'Two-step sign-in is off.',
    de: 'Die zweistufige Anmeldung ist ausgeschaltet.',
    ru: 'Двухэтапный вход выключен.',
  },
  tokenLimit: {
    en: 'You can have at most {max} tokens. Please revoke one first.',
    de: 'Sie können höchstens {max} Tokens haben. Bitte widerrufen Sie zuerst eines.',
    ru: 'Токенов может быть не больше {max}. Сначала отзовите один.',
  },
  futureInstant: {
    en: 'The end must be a time in the future.',
    de: 'Das Ende muss ein Zeitpunkt in der Zukunft sein.',
    ru: 'Срок должен быть моментом в будущем.',
  },
  cannotView: {
    en: 'This user cannot sign in, so there is nothing to view.',
    de: 'Dieser Benutzer kann sich nicht anmelden, daher gibt es nichts anzusehen.',
    ru: 'Этот пользователь не может войти, поэтому смотреть нечего.',
  },
  tooManyUsers: {
    en: 'At most {max} users can be changed at once.',
    de: 'Es können höchstens {max} Benutzer auf einmal geändert werden.',
    ru: 'За один раз можно изменить не больше {max} пользователей.',
  },
});
