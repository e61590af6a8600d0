export default {
  signIn: 'Anmelden',
  username: 'Benutzername',
  password: 'Passwort',
  code: 'Code',
  codeHelp: 'Geben Sie den Code aus Ihrer Authenticator-App oder einen Wiederherstellungscode ein.',
  language: 'Sprache',
  expired: 'Ihre Sitzung ist abgelaufen',
  expiredHelp: 'Geben Sie Ihr Passwort ein, um fortzufahren. Ihre Eingaben sind noch da.',
  signOut: 'Abmelden',
};
