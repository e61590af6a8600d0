import { defineTexts } from '../language/texts.js';

export const texts = defineTexts(
  'shell',
  {
    close: 'Close',
    yes: 'Yes',
    no: 'No',
    notLoaded: 'The connection was lost, or the application has been updated.',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
