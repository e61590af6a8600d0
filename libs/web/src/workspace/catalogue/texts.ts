import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'workspace',
  {
    catalogue: 'Catalogue',
    searchCatalogue: 'Search the catalogue',
    notFound: 'Nothing matches “{text}”.',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
