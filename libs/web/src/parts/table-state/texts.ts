import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'table',
  {
    tooManyPicked:
      'At most {count} rows can be picked one by one. Filter the table, then select all that match.',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
