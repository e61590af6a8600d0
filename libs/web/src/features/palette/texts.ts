import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'palette',
  {
    title: 'Go to',
    search: 'Search workspaces, actions and records',
    workspaces: 'Workspaces',
    actions: 'Actions',
    create: 'New: {name}',
    nothing: 'Nothing found. Try fewer letters.',
    searching: 'Searching…',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
