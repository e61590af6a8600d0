import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'print',
  {
    rows: '{count} row|{count} rows',
    firstRows: 'The first {limit} of {count} rows',
    tooMany: 'Print the first {limit} of {count} rows?',
    tooManyDetail:
      'A printout holds at most {limit} rows. To get them all, narrow the filter or export the table.',
    print: 'Print',
    total: 'Total',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
