import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'shell',
  {
    menu: 'Menu',
    openTabs: 'Open workspaces',
    closeTab: 'Close {title}',
    skip: 'Skip to content',
    goTo: 'Go to…',
    userMenu: 'Signed in as {name}',
    roles: 'Roles',
    language: 'Language',
    theme: 'Theme',
    light: 'Light',
    dark: 'Dark',
    system: 'Auto',
    account: 'My account',
    signOut: 'Sign out',
    offline: 'The connection is lost. What you have typed is kept. Reconnecting…',
    viewingAs: 'You are viewing as {user}. Nothing can be changed.',
    backTo: 'Back to {user}',
    notFound: 'There is nothing for you at this address',
    notFoundHint: 'The link is wrong, or your roles do not allow it. Choose from the menu.',
    noAccess: 'You have no access yet',
    noAccessHint: 'Ask an administrator to give you a role.',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
