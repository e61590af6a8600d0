import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'fields',
  {
    calendar: 'Open the calendar',
    create: 'Create new…',
    createNamed: 'Create “{name}”…',
    open: 'Open {name}',
    noMatch: 'Nothing matches',
    searching: 'Searching…',
    more: 'Type to find more',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
