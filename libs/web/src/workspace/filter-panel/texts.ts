import { defineTexts } from '../../base/language/texts.js';

export const texts = defineTexts(
  'filter-panel',
  {
    filters: 'Filters',
    search: 'Search',
    searchIn: 'Searches in: {fields}',
    sort: 'Sort',
    sortedUp: '{name}, ascending',
    sortedDown: '{name}, descending',
    groupedBy: 'Grouped by {name}',
    clearAll: 'Clear all',
    views: 'Views',
    noViews: 'No saved views yet',
    saveView: 'Save this view…',
    saveViewTitle: 'Save view',
    saveViewHint:
      'It keeps the conditions, the sort and the columns. A view of yours with the same name is replaced.',
    save: 'Save',
    viewName: 'Name',
    sharedWith: 'Share with role',
    sharedHint: 'Leave it empty to keep the view to yourself.',
    viewSaved: 'View “{name}” saved',
    deleteView: 'Delete “{name}”',
    viewDeleted: 'View “{name}” deleted',
  },
  { de: () => import('./texts.de.js'), ru: () => import('./texts.ru.js') },
);
