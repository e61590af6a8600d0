import { defineMessages } from '#core';

export const authMessages = defineMessages({
  notWithToken: {
    en: 'This needs a sign-in with a password, not an API token.',
    de: 'Dafür ist eine Anmeldung mit Passwort nötig, kein API-Token.',
    ru: 'Для этого нужен вход с паролем, а не API-токен.',
  },
  badCredentials: {
    en: 'The username or password is wrong.',
    de: 'Benutzername oder Passwort ist falsch.',
    ru: 'Неверное имя пользователя или пароль.',
  },
  wrongPassword: {
    en: 'This is not your current password.',
    de: 'Das ist nicht Ihr aktuelles Passwort.',
    ru: 'Это не ваш текущий пароль.',
  },
  disabled: {
    en: 'This account is disabled. Please ask your administrator.',
    de: 'Dieses Konto ist deaktiviert. Bitte wenden Sie sich an die Administration.',
    ru: 'Учётная запись отключена. Обратитесь к администратору.',
  },
  locked: {
    en: 'This account is locked. Please ask your administrator.',
    de: 'Dieses Konto ist gesperrt. Bitte wenden Sie sich an die Administration.',
    ru: 'Учётная запись заблокирована. Обратитесь к администратору.',
  },
  expired: {
    en: 'This account has expired. Please ask your administrator.',
    de: 'Dieses Konto ist abgelaufen. Bitte wenden Sie sich an die Administration.',
    ru: 'Срок действия учётной записи истёк. Обратитесь к администратору.',
  },
  needCode: {
    en: 'Enter the code from your authenticator app, or a recovery code.',
    de: 'Geben Sie den Code aus Ihrer Authenticator-App oder einen Wiederherstellungscode ein.',
    ru: 'Введите код из приложения-аутентификатора или резервный код.',
  },
  wrongCode: {
    en: 'This code is wrong, or has been used already.',
    de: 'Dieser Code ist falsch oder wurde schon verwendet.',
    ru: 'Код неверен или уже использован.',
  },
  throttled: {
    en: 'Too many attempts. Please try again in {seconds} s.',
    de: 'Zu viele Versuche. Bitte versuchen Sie es in {seconds} s erneut.',
    ru: 'Слишком много попыток. Повторите через {seconds} с.',
  },
  crossSite: {
    en: 'Changes sent from another website are not accepted.',
    de: 'Änderungen von einer anderen Website werden nicht angenommen.',
    ru: 'Изменения, отправленные с другого сайта, не принимаются.',
  },
  noAccess: {
    en: 'Your roles do not allow this.',
    de: 'Ihre Rollen erlauben das nicht.',
    ru: 'Ваши роли этого не позволяют.',
  },
  changePassword: {
    en: 'Please choose a new password first.',
    de: 'Bitte wählen Sie zuerst ein neues Passwort.',
    ru: 'Сначала задайте новый пароль.',
  },
  enrolTwoStep: {
    en: 'Your role requires two-step sign-in. Please set it up first.',
    de: 'Ihre Rolle verlangt die zweistufige Anmeldung. Bitte richten Sie sie zuerst ein.',
    ru: 'Ваша роль требует двухэтапного входа. Сначала настройте его.',
  },
  viewing: {
    en: 'This is not possible while you view the application as {username}.',
    de: 'Das ist nicht möglich, solange Sie die Anwendung als {username} ansehen.',
    ru: 'Это невозможно, пока вы смотрите приложение от имени {username}.',
  },
  shortPassword: {
    en: 'Must have at least {min} characters',
    de: 'Muss mindestens {min} Zeichen haben',
    ru: 'Нужно не меньше {min} символов',
  },
  commonPassword: {
    en: 'Is too common or too easy to guess',
    de: 'Ist zu verbreitet oder zu leicht zu erraten',
    ru: 'Слишком распространён или легко угадывается',
  },
  stateTooLarge: {
    en: 'A sign-in can keep at most {max} kB.',
    de: 'Eine Anmeldung kann höchstens {max} kB speichern.',
    ru: 'Сеанс может хранить не больше {max} кБ.',
  },
  draftLimit: {
    en: 'A sign-in keeps at most {count} drafts of {size} kB each.',
    de: 'Eine Anmeldung speichert höchstens {count} Entwürfe mit je {size} kB.',
    ru: 'Сеанс хранит не больше {count} черновиков по {size} кБ.',
  },
});
