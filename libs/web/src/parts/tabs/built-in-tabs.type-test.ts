// Checked by tsc, and never run: each marked line must fail to compile.
import { children, defineContainer, integer, reference, text } from '#core';
import { childrenTab, detailsTab, relatedTab } from './built-in-tabs.js';
import type { Tab } from './tab.js';

const lines = defineContainer('lines', {
  fields: { billId: reference('bills', { required: true }), quantity: integer() },
});
export const bills = defineContainer('bills', { fields: { note: text(), lines: children(lines) } });

export const tabs: Tab<typeof bills>[] = [
  detailsTab([[{ rows: [[{ field: 'note', width: 2 }]] }]], { inputs: { note: () => null } }),
  childrenTab('lines', { columns: ['quantity'] }),
  relatedTab(lines, 'billId', { sort: ['quantity', 'ASC'] }),
  { name: 'own', count: (bill) => bill.lines?.length, component: ({ record }) => record.note },
  // @ts-expect-error: no such field in a nested box
  detailsTab([[{ rows: [['nite']] }]]),
  // @ts-expect-error: children are no input
  detailsTab([['lines']]),
  // @ts-expect-error: no such field for an input
  detailsTab([['note']], { inputs: { nite: () => null } }),
  // @ts-expect-error: not a children field
  childrenTab('note'),
  // @ts-expect-error: no such column of the lines
  childrenTab('lines', { columns: ['note'] }),
  // @ts-expect-error: not a reference
  relatedTab(lines, 'quantity'),
  // @ts-expect-error: no such field of the record
  { name: 'own', component: ({ record }) => record.nite },
];
