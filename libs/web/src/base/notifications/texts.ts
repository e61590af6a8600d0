import { defineTexts } from '../language/texts.js';

export const texts = defineTexts(
  'shell',
  {
    dismiss: 'Dismiss',
    undo: 'Undo',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
