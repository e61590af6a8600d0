import { defineTexts } from '../language/texts.js';

export const texts = defineTexts(
  'states',
  { loading: 'Loading', failed: 'This could not be shown', retry: 'Try again' },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
