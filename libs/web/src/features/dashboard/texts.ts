import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'dashboard',
  {
    empty: 'Nothing here',
    showAll: 'Show all {count}',
    none: '(empty)',
    records: '{count} record|{count} records',
    noTiles: 'Choose a workspace from the menu to begin.',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
