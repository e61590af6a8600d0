import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'workspace',
  {
    catalogue: 'Catalogue',
    closeCatalogue: 'Close the catalogue',
    pickHint: 'Enter adds the marked row. Type 12* first to add twelve.',
    notAdded: '{name} was not added: these lines cannot be changed.',
    record: 'Active record',
    closeRecord: 'Close the record',
    resize: 'Resize the panes',
    clearFilter: 'Clear the filter',
    addFirst: 'Add the first',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
