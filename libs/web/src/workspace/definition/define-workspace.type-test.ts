// Checked by tsc, and never run: each marked line must fail to compile.
import { children, date, defineContainer, integer, money, reference, text } from '#core';
import { childrenTab, detailsTab } from '../../parts/tabs/built-in-tabs.js';
import { defineWorkspace } from './define-workspace.js';

const goods = defineContainer('goods', { fields: { name: text(), price: money() } });
const lines = defineContainer('lines', {
  fields: { billId: reference('bills', { required: true }), goodId: reference(goods), quantity: integer() },
});
const bills = defineContainer('bills', {
  fields: { note: text(), day: date(), freight: money(), lines: children(lines) },
  actions: { send: {} },
});

defineWorkspace(bills);
defineWorkspace(bills, {
  columns: ['id', 'note', 'freight'],
  sort: ['day', 'DESC'],
  totals: ['freight'],
  catalogue: {
    from: goods,
    into: 'lines',
    columns: ['name'],
    filter: { price: { gt: 0 } },
    handlers: { select: (good, { record, proceed }) => good.price && record?.note && proceed() },
  },
  tabs: [detailsTab([['note', 'day']]), childrenTab('lines')],
  cells: { note: ({ record }) => record.note?.toUpperCase() },
  toolbar: [
    { name: 'send', disabled: ({ record }) => !record?.day && 'Date it first.' },
    { name: 'copy', label: 'Copy', run: ({ record, open }) => record && open(record.id) },
  ],
  handlers: { change: (row, changes, { api }) => api.of(bills).update(row.id, changes) },
});

// @ts-expect-error: no such column
defineWorkspace(bills, { columns: ['nite'] });
// @ts-expect-error: children are no column
defineWorkspace(bills, { columns: ['lines'] });
// @ts-expect-error: no such sort key
defineWorkspace(bills, { sort: ['dya', 'DESC'] });
// @ts-expect-error: text does not add up
defineWorkspace(bills, { totals: ['note'] });
// @ts-expect-error: not a children field
defineWorkspace(bills, { catalogue: { from: goods, into: 'note' } });
// @ts-expect-error: a column of the Workspace's container, and not of the catalogue's
defineWorkspace(bills, { catalogue: { from: goods, into: 'lines', columns: ['note'] } });
// @ts-expect-error: no such filter key
defineWorkspace(bills, { catalogue: { from: goods, into: 'lines', filter: { prize: 1 } } });
// @ts-expect-error: no such field in a tab
defineWorkspace(bills, { tabs: [detailsTab([['nite']])] });
// @ts-expect-error: no such cell
defineWorkspace(bills, { cells: { nite: () => null } });
// @ts-expect-error: no such field of a cell's record
defineWorkspace(bills, { cells: { note: ({ record }) => record.nite } });
// @ts-expect-error: it changes no button, and is not a whole one
defineWorkspace(bills, { toolbar: [{ name: 'sned', label: 'Post' }] });
// @ts-expect-error: the id is a number
defineWorkspace(bills, { handlers: { select: (_row, { open }) => open('A') } });
// @ts-expect-error: no such option
defineWorkspace(bills, { colums: ['note'] });
