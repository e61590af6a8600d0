import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'signIn',
  {
    signIn: 'Sign in',
    username: 'Username',
    password: 'Password',
    code: 'Code',
    codeHelp: 'Enter the code from your authenticator app, or a recovery code.',
    language: 'Language',
    expired: 'Your session has ended',
    expiredHelp: 'Enter your password to go on. What you have typed is still there.',
    signOut: 'Sign out',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
